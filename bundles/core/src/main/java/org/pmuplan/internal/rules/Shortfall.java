package org.pmuplan.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pmuplan.internal.model.Demand;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.model.Requirements;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;

/** The requirements that one plan leaves unmet. Under {@code best-effort}, one such list excuses other plans. */
public final class Shortfall {

    /** Required buses that are dark on the intact grid. */
    final BitSet darkBuses = new BitSet();
    /** Buses that must survive, and that a failure blinds. */
    final Map<Failure, int[]> blindedBuses = new LinkedHashMap<>();
    /** Dark groups that exceed the depth, on the intact grid and after failures. */
    final Map<Failure, List<int[]>> deepGroups = new LinkedHashMap<>();
    final BitSet demands = new BitSet();
    final BitSet taps = new BitSet();
    final BitSet mandatorySites = new BitSet();
    /** Real buses that some failure blinds, whether or not they must survive. */
    final BitSet atRisk = new BitSet();
    private final BitSet deepWhenIntact = new BitSet();

    /** Nothing is unmet. */
    public Shortfall() {
    }

    Shortfall(Model model, Plan plan, Observation observation) {
        Requirements requirements = model.requirements();
        for (int variable : observation.dark()) {
            darkBuses.set(variable, requirements.mustObserve(variable));
        }
        for (int index = 0; index < requirements.demands().size(); index++) {
            Demand demand = requirements.demands().get(index);
            demands.set(index, Arrays.stream(demand.ends()).filter(observation.sightings()::isMeasured).count()
                    < demand.need());
        }
        for (int index = 0; index < requirements.taps().size(); index++) {
            taps.set(index, !observation.canEstimate(requirements.taps().get(index)));
        }
        for (int index = 0; index < model.sites().size(); index++) {
            Site site = model.sites().get(index);
            if (site.isMandatory()) {
                mandatorySites.set(index, !plan.opens(index)
                        || site.freeEnds().length > 0 && Arrays.stream(site.freeEnds()).noneMatch(plan::measures));
            }
        }
        DarkGroups groups = new DarkGroups(model.grid());
        int depth = model.study().depth().orElse(-1);
        if (depth >= 0) {
            addDeep(Failure.NONE, groups.around(observation.dark(), observation::isDark), depth);
            deepGroups.values().forEach(all -> all.forEach(group -> deepWhenIntact.or(Ints.toBitSet(group))));
        }
        for (Failure failure : observation.failures()) {
            int[] blinded = observation.blindedBy(failure);
            addBlinded(model, failure, blinded);
            if (depth >= 0 && requirements.allSurvive()) {
                addDeep(failure, groups.around(blinded, observation::isDarkAfterwards), depth);
            }
        }
    }

    private void addBlinded(Model model, Failure failure, int[] blinded) {
        IntList needed = new IntList();
        for (int variable : blinded) {
            if (model.variables().isVoltage(variable) && model.siteOf(variable) >= 0) {
                atRisk.set(variable);
            }
            if (model.requirements().mustSurvive(variable)) {
                needed.add(variable);
            }
        }
        if (!needed.isEmpty()) {
            blindedBuses.put(failure, needed.toArray());
        }
    }

    private void addDeep(Failure failure, List<int[]> groups, int depth) {
        for (int[] group : groups) {
            if (group.length > depth) {
                deepGroups.computeIfAbsent(failure, key -> new ArrayList<>()).add(group);
            }
        }
    }

    public boolean isEmpty() {
        return isWithin(new Shortfall());
    }

    /** Whether the bus is dark after the failure, or even without it. */
    public boolean hasBus(int bus, Failure failure) {
        return darkBuses.get(bus) || Ints.contains(blindedBuses.getOrDefault(failure, Ints.NONE), bus);
    }

    /** Whether the bus lies in a group that is too deep after the failure, or even without it. */
    public boolean isDeep(int bus, Failure failure) {
        return deepWhenIntact.get(bus) || failure != Failure.NONE
                && deepGroups.getOrDefault(failure, List.of()).stream().anyMatch(group -> Ints.contains(group, bus));
    }

    /** By its index in {@link Requirements#demands()}. */
    public boolean hasDemand(int demand) {
        return demands.get(demand);
    }

    /** By its index in {@link Requirements#taps()}. */
    public boolean hasTap(int tap) {
        return taps.get(tap);
    }

    public boolean hasMandatorySite(int site) {
        return mandatorySites.get(site);
    }

    /** Whether the other list holds all that this one does. */
    public boolean isWithin(Shortfall other) {
        for (Map.Entry<Failure, int[]> entry : blindedBuses.entrySet()) {
            if (!Arrays.stream(entry.getValue()).allMatch(bus -> other.hasBus(bus, entry.getKey()))) {
                return false;
            }
        }
        for (Map.Entry<Failure, List<int[]>> entry : deepGroups.entrySet()) {
            if (!entry.getValue().stream().flatMapToInt(Arrays::stream)
                    .allMatch(bus -> other.isDeep(bus, entry.getKey()))) {
                return false;
            }
        }
        return isSubset(darkBuses, other.darkBuses) && isSubset(demands, other.demands) && isSubset(taps, other.taps)
                && isSubset(mandatorySites, other.mandatorySites);
    }

    private static boolean isSubset(BitSet part, BitSet whole) {
        BitSet rest = (BitSet) part.clone();
        rest.andNot(whole);
        return rest.isEmpty();
    }
}
