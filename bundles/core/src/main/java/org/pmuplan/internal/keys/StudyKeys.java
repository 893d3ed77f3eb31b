package org.pmuplan.internal.keys;

import static org.pmuplan.internal.keys.ListKey.Items.BRANCHES;
import static org.pmuplan.internal.keys.ListKey.Items.BUSES;
import static org.pmuplan.internal.keys.ListKey.Items.SITES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pmuplan.InputException;
import org.pmuplan.internal.text.Amounts;
import org.pmuplan.internal.text.Values;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.Bays;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Buses;
import org.pmuplan.study.Contingency;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Instruments;
import org.pmuplan.study.Located;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Repair;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;
import org.pmuplan.study.Survive;
import org.pmuplan.study.Taps;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.Transformers;
import org.pmuplan.study.Valued;
import org.pmuplan.study.ZeroInjection;

/**
 * pmuplan's own keys, each once and in the order of every output. {@link Features} adds those of other bundles.
 */
public final class StudyKeys {

    /** The largest {@code max-noise}. */
    public static final double MOST_NOISE = 1000;

    private static final String CORE = "pmuplan-core";
    private static final List<Key<?>> TABLE = new ArrayList<>();

    public static final Key<Sites> SITE_UNIT = add(Key.choice("sites", Sites.SUBSTATION, "UNIT", "what a plan opens.")
            .decidingVerdict());
    public static final Key<Buses> BUS_UNIT = add(Key.choice("buses", Buses.AS_OPERATED, "KIND",
            "what counts as one bus.").decidingVerdict());
    public static final Key<Substations> SUBSTATIONS = add(new Key<>("substations", Substations.MODEL,
            "model | by-name | a CSV file of buses and their substations.")
            .typed("SOURCE", StudyKeys::substations, Substations::source));
    public static final Key<Transformers> TRANSFORMERS = add(Key.choice("transformers", Transformers.MODEL, "RULE",
            "how they are told from lines.").decidingVerdict());
    public static final Key<Taps> TAPS = add(Key.choice("taps", Taps.UNKNOWN, "STATE", "the transformers' ratios.")
            .decidingVerdict());
    public static final Key<ZeroInjection> ZERO_INJECTION = add(Key.choice("zero-injection", ZeroInjection.NONE, "RULE",
            "how buses without load or generation reveal voltages.").decidingVerdict());
    public static final Key<Scope> SCOPE = add(new Key<>("scope", Scope.ALL, "The part of the network to study."));
    public static final Key<Selection> ADDED_ZERO_INJECTION = add(new ListKey("add", BUSES,
            "Buses that count as zero-injection, whatever their equipment.").under("zero-injection-buses"));
    public static final Key<Selection> REMOVED_ZERO_INJECTION = add(new ListKey("remove", BUSES,
            "Buses that never count as zero-injection.").under("zero-injection-buses"));

    public static final Key<Monitoring> MONITORING = add(Key.choice("monitoring", Monitoring.COMPLETE, "KIND",
            "measure all branch ends of an opened site, or only those needed."));
    public static final Key<Bays> BAYS = add(Key.choice("bays", Bays.IN_SERVICE, "WHICH",
            "equip the bays that are in service in some state, or the open ones too."));
    public static final Key<Objective> OBJECTIVE = add(Key.choice("objective", Objective.SITES, "MEASURE",
            "what the plan has least of."));
    public static final Key<TieBreak> TIE_BREAK = add(Key.choice("tie-break", TieBreak.COST, "MEASURE",
            "among plans with the fewest sites."));

    public static final Key<Selection> PROHIBITED =
            add(new ListKey("prohibited", SITES, "Sites that may not be opened.").demanding());
    public static final Key<Selection> MANDATORY = add(new ListKey("mandatory", SITES, "Sites that must be opened.")
            .demanding());
    public static final Key<Integer> REDUNDANCY = add(Key.count("redundancy", 1,
            "Spare measurements for each critical bus (default 1)."));
    public static final Key<Set<Survive>> SURVIVE = add(Key.choices("survive", Survive.NONE, "FAILURE",
            "what must leave all observed. For several: site-loss,line-loss.").demanding());
    public static final Key<Optional<Integer>> DEPTH = add(Key.limit("depth", 0,
            "Allow connected groups of up to N unobserved buses.").decidingVerdict());
    public static final Key<Selection> MEASURED_BUSES = add(new ListKey("measured-buses", BUSES,
            "Buses that need a measurement of their own.").demanding());
    public static final Key<Selection> CRITICAL_BUSES = add(new ListKey("critical-buses", BUSES,
            "Buses that need spare measurements.").demanding());
    public static final Key<Selection> CRITICAL_LINES = add(new ListKey("critical-lines", BRANCHES,
            "Branches to measure at one end.").demanding());
    public static final Key<Selection> SUPER_CRITICAL_LINES = add(new ListKey("super-critical-lines", BRANCHES,
            "Branches to measure at both ends.").demanding());
    public static final Key<Selection> OBSERVED_TAPS = add(new ListKey("observed-taps", BRANCHES,
            "Transformers whose taps must become known.").demanding());
    public static final Key<List<Contingency>> CONTINGENCIES = add(new Key<>("contingencies", List.<Contingency>of(),
            "Named outages to survive: a table, or PowSyBl's JSON contingency list.")
            .checked(StudyKeys::distinctlyNamed).demanding());
    public static final Key<Selection> SURVIVE_FOR = add(new ListKey("survive-for", BUSES,
            "The only buses that must survive a failure.")
            .needs("survive: site-loss, line-loss or measurement-loss, or contingencies", Study::asksToSurvive));

    public static final Key<Optional<Double>> MAX_NOISE = add(new Key<>("max-noise", Optional.<Double>empty(),
            "The most that a bus's error may be, in times the noise of the readings.")
            .typed("FACTOR", word -> Optional.of(Values.number("max-noise", word)), value -> value)
            .checked(value -> value.map(StudyKeys::noiseFactor)).honouredBy("pmuplan-verification")
            .needs("every bus observed, so no depth, max-sites or max-cost",
                    Study::observesAll)
            .needs("taps: known or unknown, since the error of an estimated tap is not modelled",
                    study -> study.taps() != Taps.ESTIMATED));
    public static final Key<Optional<Instruments>> INSTRUMENTS = add(new Key<>("instruments",
            Optional.<Instruments>empty(), "The errors of the readings, from which each bus's error is worked out."));

    public static final Key<Optional<Integer>> MAX_SITES = add(Key.limit("max-sites", 0,
            "Observe as much as N sites can.").asBudget().honouredBy(CORE));
    public static final Key<Optional<Double>> MAX_COST = add(new Key<>("max-cost", Optional.<Double>empty(),
            "Observe as much as this money can.")
            .typed("AMOUNT", word -> Optional.of(Amounts.budget("max-cost", word)), value -> value)
            .checked(value -> value.map(most -> Key.atLeast("max-cost", 0, most))).asBudget().honouredBy(CORE));
    public static final Key<Optional<Integer>> MAX_CHANNELS = add(Key.limit("max-channels", 1,
            "The most new measurements in one substation.").honouredBy(CORE)
            .needs("monitoring: selective", study -> study.monitoring() == Monitoring.SELECTIVE));
    public static final Key<Boolean> BEST_EFFORT = add(Key.flag("best-effort",
            "Meet all requirements that can be met, and list the rest.").decidingVerdict());

    public static final Key<List<BranchEnds>> EXISTING_PMUS = add(new Key<>("pmus", List.<BranchEnds>of(),
            "The PMUs that are installed.").under("existing").checked(List::copyOf));
    public static final Key<List<BranchEnds>> EXISTING_RELAYS = add(new Key<>("relays", List.<BranchEnds>of(),
            "The line relays that measure.").under("existing").checked(List::copyOf));
    public static final Key<Selection> KNOWN_BUSES = add(new ListKey("known-buses", BUSES,
            "Buses whose voltage is known from elsewhere.").under("existing"));
    public static final Key<List<GivenPlan>> KEEP = add(new Key<>("keep", List.<GivenPlan>of(),
            "A plan that counts as built, so that only its repair is planned.").checked(List::copyOf));
    public static final Key<Selection> INJECTION_METERS = add(new ListKey("injections", BUSES,
            "Buses with an injection meter.").under("meters"));
    public static final Key<Selection> FLOW_METERS = add(new ListKey("flows", BRANCHES, "Branches with a flow meter.")
            .under("meters"));
    public static final Key<List<Valued>> WEIGHTS = add(new Key<>("weights", List.<Valued>of(),
            "What observing a bus is worth under a budget (default 1).").checked(List::copyOf));
    public static final Key<Costs> COSTS = add(new Key<>("costs", Costs.defaults(), "The price list."));

    public static final Key<String> SOLVER = add(new Key<>("solver", "exact",
            "exact, or another that 'pmuplan solvers' lists.")
            .typed("NAME", word -> word.strip().toLowerCase(Locale.ROOT), value -> value));
    public static final Key<Map<String, String>> SOLVER_PARAMETERS = add(new Key<>("solver-parameters",
            Map.<String, String>of(), "Settings of the solver, by name.")
            .checked(value -> Collections.unmodifiableMap(new TreeMap<>(value))));
    public static final Key<Repair> REPAIR = add(Key.choice("repair", Repair.GREEDY, "RULE",
            "how heuristics complete a plan."));
    public static final Key<Double> TIME_LIMIT = add(new Key<>("time-limit", 300.0,
            "Then take the best plan so far (default 300).")
            .typed("SECONDS", word -> Values.number("time-limit", word), value -> value)
            .checked(value -> Key.atLeast("time-limit", 0, value)));
    public static final Key<Long> SEED = add(new Key<>("seed", 0L, "For the heuristics' random choices (default 0).")
            .typed("N", word -> Values.longInteger("seed", word), value -> value));
    public static final Key<Integer> ALTERNATIVES = add(Key.count("alternatives", 0,
            "List up to N equally good plans."));
    public static final Key<Boolean> CLASSIFY_SITES = add(Key.flag("classify-sites",
            "Tell which sites are in every optimal plan, some, or none."));
    public static final Key<Boolean> VERIFY = add(Key.flag("verify",
            "Prove the plan numerically too, with a state estimator."));

    public static final Key<Optional<String>> TITLE = add(Key.phrase("title", "TEXT",
            "The heading of the report and the workbook."));
    public static final Key<Optional<String>> CURRENCY = add(Key.phrase("currency", "NAME",
            "What the prices are in, such as EUR. Nothing is converted."));
    public static final Key<List<String>> STEP_NAMES = add(Key.names("step-names", "NAME,...",
            "What the steps of a roll-out are called, such as 2027,2028.")
            .needs("a study without steps, which have their own names", study -> study.steps().isEmpty()));
    public static final Key<List<Step>> STEPS = add(new Key<>("steps", List.<Step>of(),
            "The steps of a programme, each with its name, money, crews and grid.").checked(Dates::distinctlyNamed));
    public static final Key<Optional<String>> THROUGH = add(Key.phrase("through", "STEP",
            "The last step of the kept programme that is built and over.")
            .needs("the steps of a programme", study -> !study.steps().isEmpty())
            .needs("a programme to keep: a result or a workbook of stage",
                    study -> study.get(KEEP).stream().anyMatch(plan -> plan.step().isPresent())));
    public static final Key<List<Located>> POSITIONS = add(new Key<>("positions", List.<Located>of(),
            "Latitudes and longitudes of buses or substations, for the map.").checked(List::copyOf));

    public static final List<Key<?>> OWN = List.copyOf(TABLE);

    private StudyKeys() {
    }

    private static <T> Key<T> add(Key<T> key) {
        TABLE.add(key);
        return key;
    }

    private static double noiseFactor(double factor) {
        if (!(factor > 0 && factor <= MOST_NOISE)) {
            throw new InputException("max-noise must be above 0 and at most " + Words.number(MOST_NOISE) + ", not "
                    + Words.number(factor));
        }
        return factor;
    }

    private static List<Contingency> distinctlyNamed(List<Contingency> contingencies) {
        Set<String> names = new HashSet<>();
        for (Contingency contingency : contingencies) {
            if (!names.add(contingency.name())) {
                throw new InputException("two contingencies are named '" + contingency.name() + "'");
            }
        }
        return List.copyOf(contingencies);
    }

    private static Substations substations(String text) {
        return Stream.of(Substations.MODEL, Substations.BY_NAME)
                .filter(grouping -> grouping.source().equals(Words.normalise(text))).findFirst()
                .orElseThrow(() -> new InputException("substations must be model or by-name here, not '" + text
                        + "'; a study file can name a table of buses"));
    }
}
