package org.pmuplan.testkit;

import static org.pmuplan.testkit.PlainRules.has;
import static org.pmuplan.testkit.PlainRules.names;
import static org.pmuplan.testkit.PlainRules.where;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Objective;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Survive;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.Valued;
import org.pmuplan.testkit.StateReferee.Sight;

/** Judges plans, and finds the best by trying them all. For a {@link Draw}: items are ids, and nothing is reshaped. */
public final class Referee {

    /** {@code valid} allows for {@code best-effort}; {@code observed} has a bit for each bus of each state. */
    public record Verdict(Plan plan, boolean valid, boolean withinLimits, List<Long> observed, int sites,
                          BigDecimal cost, int sori, BigDecimal coverage) {
    }

    /** The joint grid, whose ends are the bays. */
    private final Grid grid;
    private final Study study;
    private final Study due;
    private final boolean atTheEnd;
    private final long today;
    private final List<StateReferee> states;
    private final List<Long> busesOfSite = new ArrayList<>();
    private final Map<Double, BigDecimal> decimals = new HashMap<>();
    /** The cheapest devices for each number of measurements. */
    private final List<BigDecimal> mixes = new ArrayList<>(List.of(BigDecimal.ZERO));
    private final long prohibited;
    private final long mandatory;
    private final long pmuEnds;
    private final long relayEnds;
    private final long keptEnds;
    private final long oldEnds;
    private final Set<String> excused = new HashSet<>();

    public Referee(Draw draw) {
        this(draw, draw.states(), -1L, draw.study(), true);
        excuseAllThatFails(allowedSites(), freeEnds(allowedSites()));
    }

    /**
     * For one step of a programme.
     *
     * @param now the states that its grid has
     * @param today the bays that an existing device at a whole bus measures
     */
    Referee(Draw draw, List<LoadedState> now, long today, Study due, boolean atTheEnd) {
        study = draw.study();
        this.due = due;
        this.atTheEnd = atTheEnd;
        this.today = today;
        grid = DrawnStates.joint(draw.states(), study);
        states = now.stream().map(state -> new StateReferee(state.grid(), grid, study)).toList();
        long real = buses(bus -> !grid.buses().get(bus).isFictitious());
        for (int i = 0; i < (study.sites() == Sites.BUS ? grid.buses().size() : grid.substations().size()); i++) {
            busesOfSite.add(study.sites() == Sites.BUS ? real & 1L << i : busesOf(i));
        }
        busesOfSite.removeIf(buses -> buses == 0);
        prohibited = named(study.prohibited().where(item -> item.before().isEmpty()));
        mandatory = named(due.mandatory()) & (now.size() == draw.states().size() ? -1L : sitesInService());
        pmuEnds = ends(study.existingPmus());
        relayEnds = ends(study.existingRelays());
        keptEnds = ends(end -> study.keep().stream().anyMatch(plan -> plan.bays().contains(grid.bay(end))))
                & ~pmuEnds & ~relayEnds;
        oldEnds = pmuEnds | relayEnds | keptEnds;
    }

    final void excuseAllThatFails(long sites, long ends) {
        if (study.bestEffort()) {
            excused.addAll(unmet(sites, ends, scenarios(sites, ends)));
        }
    }

    long named(Selection items) {
        return sitesAt(buses(bus -> names(items, grid.buses().get(bus))));
    }

    long sitesInService() {
        return sitesOf(states.stream().mapToLong(StateReferee::bays).reduce(0, (a, b) -> a | b));
    }

    long sitesOf(long ends) {
        return sites(site -> (endsAt(busesOfSite.get(site)) & ends) != 0);
    }

    /** All the best plans; none where the study cannot be met. */
    public List<Verdict> optima() {
        List<Verdict> best = new ArrayList<>();
        for (Plan plan : allPlans()) {
            Verdict verdict = judge(plan);
            int order = !verdict.valid() ? 1 : best.isEmpty() ? -1 : compare(verdict, best.get(0));
            if (order < 0) {
                best.clear();
            }
            if (order <= 0) {
                best.add(verdict);
            }
        }
        return best;
    }

    /** Under selective monitoring, an opened site measures something if it can. */
    public List<Plan> allPlans() {
        List<Plan> plans = new ArrayList<>();
        for (long sites = 0; sites < 1L << busesOfSite.size(); sites++) {
            long free = freeEnds(sites);
            long ends = free;
            do {
                long chosen = ends;
                long idle = sites(site -> freeEnds(1L << site) != 0 && (freeEnds(1L << site) & chosen) == 0);
                if ((sites & ~allowedSites()) == 0 && (sites & idle) == 0) {
                    plans.add(Plan.of(BitSet.valueOf(new long[] {sites}), BitSet.valueOf(new long[] {ends})));
                }
                ends = ends - 1 & free;
            } while (study.monitoring() == Monitoring.SELECTIVE && ends != free);
        }
        return plans;
    }

    /** Negative where the first is better by the study's objective and tie-break. */
    public int compare(Verdict one, Verdict other) {
        boolean bySites = study.objective() == Objective.SITES && study.maxCost().isEmpty();
        return IntStream.of(study.hasBudget() ? other.coverage().compareTo(one.coverage()) : 0,
                bySites ? one.sites() - other.sites() : 0,
                bySites && study.tieBreak() == TieBreak.REDUNDANCY ? other.sori() - one.sori() : 0,
                !bySites || study.tieBreak() == TieBreak.COST || study.monitoring() == Monitoring.SELECTIVE
                        ? one.cost().compareTo(other.cost()) : 0).filter(order -> order != 0).findFirst().orElse(0);
    }

    public Verdict judge(Plan plan) {
        long sites = plan.sites().stream().mapToLong(site -> 1L << site).sum();
        long ends = plan.ends().stream().mapToLong(end -> 1L << end).sum();
        boolean withinLimits = (sites & ~allowedSites()) == 0 && plan.siteCount() <= study.maxSites().orElse(99);
        BigDecimal cost = cost(sites, ends, 0);
        withinLimits &= keepsChannels(ends);
        withinLimits &= study.maxCost().isEmpty() || cost.compareTo(decimal(study.maxCost().get())) <= 0;
        List<Map<String, Sight>> scenarios = scenarios(sites, ends);
        List<Long> observed = new ArrayList<>();
        BigDecimal coverage = BigDecimal.ZERO;
        for (int state = 0; state < states.size(); state++) {
            observed.add(states.get(state).observed(scenarios.get(state)));
            for (Bus bus : states.get(state).covered(scenarios.get(state))) {
                coverage = coverage.add(value(study.weights(), bus, 1));
            }
        }
        return new Verdict(plan, withinLimits && meets(sites, ends, scenarios), withinLimits, observed,
                plan.siteCount(), cost, states.stream().mapToInt(state -> state.sori(ends | oldEnds)).sum(),
                coverage.divide(BigDecimal.valueOf(states.size()), MathContext.DECIMAL128));
    }

    boolean meets(long sites, long ends) {
        return meets(sites, ends, scenarios(sites, ends));
    }

    private boolean meets(long sites, long ends, List<Map<String, Sight>> scenarios) {
        return unmet(sites, ends, scenarios).stream()
                .allMatch(unmet -> excused.contains(unmet) || excused.contains(unmet.replaceAll("@.*", "@")));
    }

    boolean keepsChannels(long ends) {
        return IntStream.range(0, grid.substations().size()).allMatch(substation ->
                Long.bitCount(ends & endsAt(busesOf(substation))) <= study.maxChannels().orElse(99));
    }

    /** @param earlier the ends that the steps before have measured */
    BigDecimal cost(long sites, long ends, long earlier) {
        BigDecimal cost = BigDecimal.ZERO;
        for (int substation = 0; substation < grid.substations().size(); substation++) {
            long buses = busesOf(substation);
            int measurements = Long.bitCount(ends & endsAt(buses));
            if ((sites & sitesAt(buses)) != 0) {
                boolean first = measurements > 0 && (endsAt(buses) & (oldEnds | earlier)) == 0;
                cost = cost.add(value(study.costs().substations(), grid.substations().get(substation),
                        study.costs().outage())).add(decimal(first ? study.costs().concentrator() : 0))
                        .add(devices(measurements));
                for (CostLine line : study.costs().lines()) {
                    int times = line.per() == CostLine.Per.CHANNEL ? measurements
                            : first || !study.costs().firstDeviceLines().contains(line.name()) ? 1 : 0;
                    cost = cost.add(value(line.substations(), grid.substations().get(substation), line.price())
                            .multiply(BigDecimal.valueOf(times)));
                }
            }
        }
        return cost;
    }

    private List<Map<String, Sight>> scenarios(long sites, long newEnds) {
        long ends = newEnds | oldEnds;
        Map<String, Long> survivors = new TreeMap<>();
        if (study.failures().contains(Survive.SITE_LOSS)) {
            for (int site = 0; site < busesOfSite.size(); site++) {
                long kept = keptEnds & endsAt(busesOfSite.get(site));
                if (has(sites, site) || kept != 0) {
                    survivors.put("site " + site, ends & ~freeEnds(1L << site) & ~kept);
                }
            }
            for (int bus = 0; bus < grid.buses().size() && pmuEnds != 0; bus++) {
                survivors.put("pmu " + bus, ends & ~(pmuEnds & endsAt(1L << bus)) | relayEnds);
            }
        }
        for (int bay = 0; bay < Long.SIZE && study.failures().contains(Survive.MEASUREMENT_LOSS); bay++) {
            if (has(ends, bay)) {
                survivors.put("measurement " + bay, ends & ~(1L << bay));
            }
        }
        return states.stream().map(state -> state.scenarios(ends, survivors)).toList();
    }

    private Set<String> unmet(long sites, long newEnds, List<Map<String, Sight>> scenarios) {
        Set<String> unmet = new HashSet<>();
        for (int state = 0; state < states.size(); state++) {
            for (String each : states.get(state).unmet(newEnds | oldEnds, scenarios.get(state), due, atTheEnd)) {
                unmet.add(state + " " + each);
            }
        }
        for (int site = 0; site < busesOfSite.size(); site++) {
            StateReferee.note(unmet, "mandatory " + site, has(mandatory, site) && !isEquipped(site)
                    && (!has(sites, site) || freeEnds(1L << site) != 0 && (freeEnds(1L << site) & newEnds) == 0));
        }
        return unmet;
    }

    private boolean isEquipped(int site) {
        long own = endsAt(busesOfSite.get(site));
        return (own & keptEnds) != 0 || (own & oldEnds) != 0
                && (study.monitoring() == Monitoring.SELECTIVE || (freeEnds(1L << site) & today) == 0);
    }

    private BigDecimal devices(int measurements) {
        Costs costs = study.costs();
        while (mixes.size() <= measurements) {
            List<BigDecimal> ways = new ArrayList<>();
            if (costs.devices() != DeviceKinds.PMUS) {
                ways.add(decimal(costs.relay()).multiply(BigDecimal.valueOf(mixes.size())));
            }
            for (PmuModel model : costs.devices() == DeviceKinds.RELAYS ? List.<PmuModel>of() : costs.pmus()) {
                ways.add(decimal(model.price()).add(mixes.get(Math.max(0, mixes.size() - model.channels()))));
            }
            mixes.add(Collections.min(ways));
        }
        return mixes.get(measurements);
    }

    private BigDecimal value(List<Valued> values, Object id, double otherwise) {
        return decimal(values.stream().filter(entry -> entry.item().text().equals(id.toString())).map(Valued::value)
                .reduce(otherwise, (earlier, later) -> later));
    }

    /** Draws have at most 15 digits, which a double keeps. */
    BigDecimal decimal(double number) {
        return decimals.computeIfAbsent(number, key -> new BigDecimal(key, new MathContext(15)).stripTrailingZeros());
    }

    long allowedSites() {
        return sites(site -> true) & ~prohibited;
    }

    long freeEnds(long sites) {
        long buses = 0;
        for (int site = 0; site < busesOfSite.size(); site++) {
            buses |= has(sites, site) ? busesOfSite.get(site) : 0;
        }
        return endsAt(buses) & ~oldEnds;
    }

    private long ends(List<BranchEnds> devices) {
        return ends(end -> devices.stream().anyMatch(device -> names(device.buses(), grid.buses().get(grid.busAt(end)))
                && (device.branches().isEmpty() ? has(today, end)
                        : names(device.branches(), grid.branches().get(end / 2)))));
    }

    private long endsAt(long buses) {
        return ends(end -> has(buses, grid.busAt(end)));
    }

    private long sitesAt(long buses) {
        return sites(site -> (busesOfSite.get(site) & buses) != 0);
    }

    private long busesOf(int substation) {
        return buses(bus -> grid.buses().get(bus).substation() == substation);
    }

    private long ends(IntPredicate test) {
        return where(2 * grid.branches().size(), test);
    }

    private long buses(IntPredicate test) {
        return where(grid.buses().size(), test);
    }

    private long sites(IntPredicate test) {
        return where(busesOfSite.size(), test);
    }
}
