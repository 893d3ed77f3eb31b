package org.pmuplan.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Position;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.explain.RequirementReview;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Curve;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Verification;

/** What the page's scripts draw, as JSON. */
final class PageData {
    private static final JsonFactory JSON = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final PlacementResult result;
    private final Reasons reasons;
    private final Map<Integer, List<String>> ofSubstations;
    private final Problem problem;
    private final Grid grid;
    private final JsonGenerator out;

    private final Map<String, Double> errors;

    private PageData(PlacementResult result, Reasons reasons, JsonGenerator out) {
        this.result = result;
        this.reasons = reasons;
        ofSubstations = reasons.ofSubstations();
        problem = result.problem();
        errors = result.verification().map(Verification::errorPercent).orElse(Map.of());
        this.out = out;
        // A single state's own grid lacks only the open bays, which the diagram would draw as lines.
        grid = Model.of(problem).hasOneState() ? problem.states().get(0).grid() : problem.grid();
    }

    static String json(PlacementResult result, List<RequirementReview.Row> requirements) throws IOException {
        List<Assessment> steps = result.stages().isEmpty() ? List.of(result.assessment())
                : result.stages().stream().map(Stage::assessment).toList();
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            PageData data = new PageData(result, new Reasons(result, requirements), out);
            out.writeStartObject();
            out.writeNumberField("requiredBuses", result.assessment().requiredBuses());
            out.writeStringField("spent", Names.heading(result.study(), "Spent so far"));
            data.objects("substations", IntStream.range(0, result.grid().substations().size()).boxed().toList(),
                    data::substation);
            data.objects("buses", IntStream.range(0, data.grid.buses().size()).boxed().toList(), data::bus);
            data.objects("branches", data.grid.branches(), data::branch);
            data.objects("steps", steps, data::step);
            data.objects("curve", CoverageCurve.through(result.problem(), steps), data::point);
            if (result.curve().isPresent()) {
                out.writeStringField("budget", Returns.budgetHeading(result, result.curve().get()));
                data.objects("returns", result.curve().get().points(), data::budget);
            }
            out.writeEndObject();
        }
        return text.toString();
    }

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        out.writeArrayFieldStart(name);
        for (T item : items) {
            out.writeStartObject();
            fields.write(item);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void identity(String id, Optional<String> name) throws IOException {
        out.writeStringField("id", id);
        if (name.isPresent() && !name.get().equals(id)) {
            out.writeStringField("name", name.get());
        }
    }

    private void texts(String name, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            out.writeFieldName(name);
            out.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }

    private void substation(int index) throws IOException {
        Substation substation = result.grid().substations().get(index);
        identity(substation.id(), substation.name());
        texts("reasons", ofSubstations.getOrDefault(index, List.of()));
    }

    private void bus(int index) throws IOException {
        Bus bus = grid.buses().get(index);
        identity(bus.label(), bus.name());
        out.writeNumberField("kv", bus.nominalKv());
        out.writeNumberField("substation", problem.isInService(index) ? bus.substation() : Bus.NO_SUBSTATION);
        if (problem.siteOf(index) >= 0 && problem.sites().get(problem.siteOf(index)).isProhibited()) {
            out.writeBooleanField("prohibited", true);
        }
        if (result.assessment().observed(index) == Observed.DEDUCED) {
            texts("steps", reasons.stepsTo(index));
        }
        Double error = errors.get(problem.grid().buses().get(index).id());
        if (error != null) {
            out.writeNumberField("error", error);
        }
        Optional<Position> position = bus.position()
                .filter(place -> Math.abs(place.latitude()) < 90 && Math.abs(place.longitude()) <= 360);
        if (position.isPresent()) {
            out.writeFieldName("position");
            out.writeArray(new double[] {position.get().longitude(), position.get().latitude()}, 0, 2);
        }
    }

    private void branch(Branch branch) throws IOException {
        identity(branch.id(), branch.aliases().stream().findFirst());
        out.writeNumberField("from", branch.from());
        out.writeNumberField("to", branch.to());
        out.writeStringField("kind", Words.of(branch.kind()));
    }

    private void step(Assessment state) throws IOException {
        letters("observed", grid.buses().size(), bus -> switch (state.observed(bus)) {
            case MEASURED -> 'm';
            case NEIGHBOUR -> 'n';
            case DEDUCED -> 'd';
            case NO -> 'u';
        });
        letters("ends", 2 * grid.branches().size(),
                end -> problem.isExisting(end) ? 'e' : state.plan().measures(end) ? 'p' : '-');
        letters("conducts", grid.branches().size(), branch -> problem.conducts(branch) ? 'y' : 'n');
        objects("bills", state.bills(), this::bill);
    }

    /** One letter for each index. */
    private void letters(String name, int count, IntUnaryOperator letter) throws IOException {
        out.writeStringField(name,
                IntStream.range(0, count).map(letter).mapToObj(Character::toString).collect(Collectors.joining()));
    }

    private void bill(Bill bill) throws IOException {
        out.writeNumberField("substation", bill.substation());
        out.writeStringField("text", Figures.count(bill.pmus(), "PMU", "PMUs") + " and "
                + Figures.count(bill.relays(), "relay", "relays") + ", cost "
                + Figures.money(result.study(), bill.cost()));
    }

    private void budget(Curve.Point point) throws IOException {
        out.writeNumberField("budget", point.budget());
        out.writeNumberField("coverage", point.assessment().coverage());
        out.writeNumberField("bound", point.coverageBound());
    }

    private void point(CoverageCurve.Point point) throws IOException {
        out.writeNumberField("sites", point.sites());
        out.writeNumberField("cost", point.cost());
        out.writeNumberField("observed", point.observed());
        out.writeStringField("step", point.step() == 0 || result.stages().isEmpty() ? ""
                : Names.step(result, point.step() - 1));
    }
}
