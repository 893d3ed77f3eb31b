package org.pmuplan.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.ListKey;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.Search;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Contingency;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/** Each requirement of a study, with what it matched and how a plan meets it. */
public final class RequirementReview {

    /**
     * One rule, or all the plain names under one key.
     *
     * @param subjects none for a key that is about the whole grid
     * @param faults what of it is not met
     */
    public record Row(String requirement, String asks, String matched, List<Subject> subjects, List<String> faults,
                      boolean matchesNothing) {
    }

    /** @param substations those whose new measurements serve it */
    public record Subject(String name, String how, boolean met, List<Integer> substations) {
    }

    private final Model model;
    private final Grid grid;
    private final Plan plan;
    private final Finder finder;
    private final Map<String, List<Unmet>> unmet;

    private RequirementReview(PlacementResult result) {
        model = Model.of(result.problem());
        grid = model.grid();
        plan = result.assessment().plan();
        finder = model.finder(model.matches());
        unmet = result.assessment().unmet().stream().collect(Collectors.groupingBy(Unmet::requirement));
    }

    public static List<Row> of(PlacementResult result) {
        RequirementReview review = new RequirementReview(result);
        Study study = result.study();
        List<Row> rows = new ArrayList<>();
        String buses = Words.count(result.assessment().requiredBuses(), "bus", "buses");
        if (study.depth().isPresent() || !Measure.COVERAGE.isAimOf(study)) {
            rows.add(review.whole(study.depth().isPresent() ? "depth" : "observed", study.depth()
                    .map(most -> "no dark group of more than " + most).orElse("every bus"), buses));
        }
        for (Key<?> key : review.model.demandingKeys()) {
            if (!StudyKeys.OWN.contains(key)) {
                rows.add(review.whole(key.name(), key.writtenIn(study).map(RequirementReview::shown)
                        .orElse(key.description()), "the whole plan"));
            } else if (key instanceof ListKey list) {
                rows.addAll(review.listed(list));
            } else {
                rows.add(review.ofWholeGrid(key));
            }
        }
        return rows;
    }

    private Row whole(String key, String asks, String matched) {
        return new Row(key, asks, matched, List.of(), faults(key).map(Unmet::cause).toList(), false);
    }

    private Stream<Unmet> faults(String key) {
        return unmet.getOrDefault(key, List.of()).stream();
    }

    private Row ofWholeGrid(Key<?> key) {
        Study study = model.study();
        boolean onFailures = key == StudyKeys.SURVIVE || key == StudyKeys.CONTINGENCIES;
        Object value = study.simpleValues().getOrDefault(key.name(),
                Words.list(study.contingencies().stream().map(Contingency::name).toList()));
        return whole(key.name(), shown(value),
                key == StudyKeys.MAX_CHANNELS ? "every substation" : !onFailures || study.surviveFor().isEmpty()
                ? "every bus" : Words.count(finder.facts(key.name()).buses(study.surviveFor()).cardinality(), "bus",
                "buses") + " of survive-for");
    }

    private static String shown(Object value) {
        return value instanceof Number number ? Words.number(number.doubleValue()) : value.toString();
    }

    private List<Row> listed(ListKey key) {
        Map<Boolean, List<Item>> byRule = model.study().get(key).items().stream()
                .filter(item -> item.before().isEmpty()).collect(Collectors.partitioningBy(Search::isRule));
        List<Row> rows = new ArrayList<>();
        byRule.getOrDefault(true, List.of()).forEach(item -> rows.add(row(key, Selection.of(item))));
        Selection names = new Selection(byRule.getOrDefault(false, List.of()));
        if (!names.isEmpty()) {
            rows.add(row(key, names));
        }
        return rows;
    }

    private Row row(ListKey key, Selection items) {
        Search search = finder.facts(key.name());
        Map<String, String> causes = new HashMap<>();
        faults(key.name()).forEach(fault -> causes.putIfAbsent(fault.subject(), fault.cause()));
        boolean byBus = model.study().sites() == Sites.BUS;
        List<Subject> subjects = switch (key.items()) {
            case SITES -> (byBus ? search.buses(items) : search.busesOfSubstations(items)).stream().map(model::siteOf)
                    .distinct().filter(model.era()::has).mapToObj(site -> site(site, causes)).toList();
            case BUSES -> search.buses(items).stream().filter(model::isInService)
                    .mapToObj(bus -> bus(bus, key, causes)).toList();
            case BRANCHES -> (key == StudyKeys.OBSERVED_TAPS ? search.transformers(items) : search.lines(items))
                    .stream().filter(branch -> model.hasBay(2 * branch) || model.hasBay(2 * branch + 1))
                    .mapToObj(branch -> branch(branch, key, causes)).toList();
        };
        String matched = switch (key.items()) {
            case SITES -> Words.count(subjects.size(), byBus ? "bus" : "substation", byBus ? "buses" : "substations");
            case BUSES -> Words.count(subjects.size(), "bus", "buses");
            case BRANCHES -> Words.count(subjects.size(), "branch", "branches");
        };
        return new Row(key.name(), Words.list(items.items()), matched, subjects,
                subjects.stream().filter(subject -> !subject.met()).map(Subject::how).toList(), subjects.isEmpty());
    }

    private Subject site(int index, Map<String, String> causes) {
        Site site = model.sites().get(index);
        return new Subject(model.study().sites() == Sites.BUS ? site.toString() : Names.of(grid, site.substation()),
                causes.getOrDefault(site.id(), plan.opens(index) ? "opened"
                        : Arrays.stream(site.buses()).flatMap(bus -> Arrays.stream(grid.endsAt(bus)))
                        .anyMatch(model::isExisting) ? "equipped already" : "stays closed"),
                !causes.containsKey(site.id()), plan.opens(index) ? List.of(site.substation()) : List.of());
    }

    private Subject bus(int index, ListKey key, Map<String, String> causes) {
        Bus bus = grid.buses().get(index);
        IntStream far = Arrays.stream(grid.endsAt(index)).map(Grid::opposite)
                .filter(end -> key != StudyKeys.MEASURED_BUSES && model.conducts(Grid.branchOf(end)));
        return measured(bus.name().orElse(bus.label()), IntStream.concat(Arrays.stream(grid.endsAt(index)), far),
                causes.get(bus.id()), model.isKnown(index) ? "known from elsewhere" : "");
    }

    private Subject branch(int index, ListKey key, Map<String, String> causes) {
        Branch branch = grid.branches().get(index);
        boolean tap = key == StudyKeys.OBSERVED_TAPS;
        return measured(branch.id(), IntStream.of(2 * index, 2 * index + 1),
                causes.get(tap ? branch.equipment() : branch.id()), tap ? "its tap can be estimated" : "");
    }

    private Subject measured(String name, IntStream candidates, @Nullable String cause, String besides) {
        int[] ends = candidates.filter(end -> plan.measures(end) || model.isExisting(end)).toArray();
        Map<String, Integer> counts = new LinkedHashMap<>();
        Arrays.stream(ends).forEach(end -> counts.merge(Names.of(grid, substation(end))
                + (model.isExisting(end) ? " (existing)" : ""), 1, Integer::sum));
        String how = Stream.concat(Stream.of(besides).filter(text -> !text.isEmpty()), counts.entrySet().stream()
                .map(each -> Words.count(each.getValue(), "measurement", "measurements") + " at " + each.getKey()))
                .collect(Collectors.joining(", "));
        return new Subject(name, cause == null ? how : cause, cause == null,
                Arrays.stream(ends).filter(plan::measures).map(this::substation).distinct().boxed().toList());
    }

    private int substation(int end) {
        return grid.buses().get(grid.busAt(end)).substation();
    }
}
