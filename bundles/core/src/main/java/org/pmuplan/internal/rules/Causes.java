package org.pmuplan.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.model.Demand;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.model.Tap;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.internal.util.Words;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.Unmet;

/** Puts a shortfall into sentences. */
final class Causes {

    /** Why a place gives no measurement, said of one place and of several. */
    private enum Reason {
        PROHIBITED("is prohibited", "are prohibited"),
        FICTITIOUS("can hold no device", "can hold no device"),
        CLOSED("is not opened", "are not opened"),
        UNMEASURED("does not measure the branch", "do not measure the branch");

        private final String one;
        private final String many;

        Reason(String one, String many) {
            this.one = one;
            this.many = many;
        }
    }

    private final Model model;
    private final Grid grid;
    private final Plan plan;
    private final List<Unmet> unmet = new ArrayList<>();

    private Causes(Model model, Plan plan) {
        this.model = model;
        this.plan = plan;
        grid = model.grid();
    }

    static List<Unmet> of(Model model, Plan plan, Shortfall shortfall) {
        Causes causes = new Causes(model, plan);
        shortfall.mandatorySites.stream().forEach(causes::mandatory);
        shortfall.darkBuses.stream().forEach(causes::dark);
        causes.blinded(shortfall.blindedBuses);
        shortfall.deepGroups.forEach((failure, groups) -> groups.forEach(group -> causes.deep(failure, group)));
        shortfall.demands.stream().mapToObj(model.requirements().demands()::get).forEach(causes::demand);
        shortfall.taps.stream().mapToObj(model.requirements().taps()::get).forEach(causes::tap);
        return causes.unmet;
    }

    private void mandatory(int index) {
        Site site = model.sites().get(index);
        String why = site.isProhibited() ? "also prohibited" : plan.opens(index) ? "gets no measurement" : "not opened";
        unmet.add(new Fault("mandatory", site.id(), site.id() + " is mandatory, but " + why));
    }

    private void dark(int index) {
        Bus bus = grid.buses().get(index);
        boolean inEquation = model.equations().holding(index).length > 0;
        unmet.add(new Fault("observed", bus.id(), bus + " is seen only from "
                + idle(model.variables().observingEnds(index), false)
                + (inEquation ? ", and the equations do not determine it" : "")));
    }

    private void blinded(Map<Failure, int[]> byFailure) {
        Map<Integer, List<Failure>> byBus = new TreeMap<>();
        byFailure.forEach((failure, buses) -> Arrays.stream(buses)
                .forEach(bus -> byBus.computeIfAbsent(bus, key -> new ArrayList<>()).add(failure)));
        byBus.forEach((index, failures) -> {
            Bus bus = grid.buses().get(index);
            String others = idle(model.variables().observingEnds(index), false);
            unmet.add(new Fault("survive", bus.id(), bus + " goes dark when " + failures.get(0).describe(model)
                    + (failures.size() == 1 ? "" : ", and in " + Words.count(failures.size() - 1, "more case",
                            "more cases"))
                    + (others.isEmpty() ? ": nothing else can see it" : ": it is otherwise seen only from " + others)));
        });
    }

    private void deep(Failure failure, int[] group) {
        List<Bus> buses = Arrays.stream(group).mapToObj(grid.buses()::get).toList();
        int[] ends = Arrays.stream(group).flatMap(bus -> Arrays.stream(model.variables().observingEnds(bus))).toArray();
        String others = idle(ends, false);
        unmet.add(new Fault("depth", buses.get(0).id(), "the dark group of " + Words.list(buses) + " exceeds depth "
                + model.study().depth().orElseThrow()
                + (failure.equals(Failure.NONE) ? "" : " when " + failure.describe(model))
                + (others.isEmpty() ? "" : ": it is seen only from " + others)));
    }

    private void demand(Demand demand) {
        long has = Arrays.stream(demand.ends()).filter(this::isMeasured).count();
        String others = idle(demand.ends(), true);
        unmet.add(new Fault(demand.key(), demand.subject(), demand.subject() + " needs "
                + Words.count(demand.need(), "measurement", "measurements") + " as one of the " + demand.key()
                + ", and has " + has + (others.isEmpty() ? ": no other branch end sees it"
                        : ": more could come only from " + others)));
    }

    private void tap(Tap tap) {
        String why = tap.variables().length == 0 ? "one of its windings lies outside the scope"
                : "too few of its voltages and currents are known, and it has an end at " + idle(tap.ends(), true);
        unmet.add(new Fault("observed-taps", tap.id(), "the tap of " + tap.id() + " cannot be estimated: " + why));
    }

    private boolean isMeasured(int end) {
        return model.isExisting(end) || plan.measures(end);
    }

    /** The places of those ends that are not measured, with the reason: "SUB-4, which is prohibited". */
    private String idle(int[] ends, boolean fictitiousToo) {
        Map<Reason, Set<String>> places = new LinkedHashMap<>();
        for (int end : Ints.of(Ints.toBitSet(ends))) {
            int site = model.siteOf(grid.busAt(end));
            if (!isMeasured(end) && (site >= 0 || fictitiousToo)) {
                Reason reason = site < 0 ? Reason.FICTITIOUS : model.sites().get(site).isProhibited()
                        ? Reason.PROHIBITED : plan.opens(site) ? Reason.UNMEASURED : Reason.CLOSED;
                places.computeIfAbsent(reason, key -> new LinkedHashSet<>())
                        .add(site < 0 ? grid.buses().get(grid.busAt(end)).id() : model.sites().get(site).id());
            }
        }
        List<String> phrases = new ArrayList<>();
        places.forEach((reason, ids) -> phrases.add(Words.list(List.copyOf(ids)) + ", which "
                + (ids.size() == 1 ? reason.one : reason.many)));
        return String.join(", and ", phrases);
    }
}
