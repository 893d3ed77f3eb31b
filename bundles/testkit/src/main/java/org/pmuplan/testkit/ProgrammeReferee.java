package org.pmuplan.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.Bays;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;
import org.pmuplan.study.StudyKey;
import org.pmuplan.testkit.Referee.Verdict;

/** Judges programmes, and finds the best by trying every one. For a {@link DrawnProgramme}. */
public final class ProgrammeReferee {

    static final List<StudyKey<Selection>> DATED_KEYS = List.of(StudyKeys.MANDATORY, StudyKeys.MEASURED_BUSES,
            StudyKeys.CRITICAL_BUSES, StudyKeys.CRITICAL_LINES, StudyKeys.SUPER_CRITICAL_LINES, StudyKeys.OBSERVED_TAPS,
            StudyKeys.SURVIVE_FOR);

    /**
     * @param bought the ends of each step
     * @param whole with the cost of all openings
     */
    public record Programme(List<Long> bought, List<BigDecimal> costs, List<BigDecimal> coverages, Verdict whole) {
    }

    private record Seen(boolean meetsDeadlines, Verdict verdict) {
    }

    private final Study study;
    private final List<Referee> referees = new ArrayList<>();
    /** For each step, the ends that it may measure. */
    private final List<Long> onOffer = new ArrayList<>();
    private final Map<List<Long>, Seen> seen = new HashMap<>();

    public ProgrammeReferee(Draw draw) {
        study = draw.study();
        List<String> names = study.steps().stream().map(Step::name).toList();
        Grid joint = DrawnStates.joint(draw.states(), study);
        List<LoadedState> now = draw.states().stream().filter(state -> state.fromStep() == null).toList();
        long today = bays(now, joint);
        long everOffered = 0;
        for (String name : names) {
            List<LoadedState> later = draw.states().stream().filter(state -> name.equals(state.fromStep())).toList();
            now = later.isEmpty() ? now : later;
            int step = referees.size();
            boolean last = step == names.size() - 1;
            Study.Builder due = study.toBuilder();
            DATED_KEYS.forEach(key -> due.put(key, study.get(key).where(item -> last
                    || item.by().filter(by -> names.indexOf(by) <= step).isPresent())));
            Referee referee = new Referee(draw, now, today, due.build(), last);
            long closed = referee.named(study.prohibited().where(item -> item.before()
                    .filter(opening -> step < names.indexOf(opening)).isPresent()));
            onOffer.add(referee.freeEnds(referee.allowedSites() & referee.sitesInService() & ~closed)
                    & bays(now, joint));
            everOffered |= onOffer.get(step);
            referee.excuseAllThatFails(referee.sitesOf(everOffered), everOffered);
            referees.add(referee);
        }
    }

    private long bays(List<LoadedState> states, Grid joint) {
        boolean openToo = study.bays() == Bays.ALL && study.monitoring() == Monitoring.COMPLETE;
        return states.stream().flatMap(state -> Stream.concat(Stream.of(state.grid()),
                Stream.ofNullable(openToo ? state.closed() : null))).flatMapToInt(grid -> IntStream
                .range(0, 2 * grid.branches().size()).map(end -> DrawnStates.bayOf(grid, end, joint)))
                .filter(bay -> bay >= 0).mapToLong(bay -> 1L << bay).reduce(0, (a, b) -> a | b);
    }

    /** All that meet the deadlines of the first so many steps, within these limits of the steps. */
    public List<Programme> valid(List<Step> limits) {
        List<Programme> all = new ArrayList<>();
        extend(limits, List.of(), List.of(), BigDecimal.ZERO, all);
        return all;
    }

    private void extend(List<Step> limits, List<Long> bought, List<BigDecimal> costs, BigDecimal carried,
            List<Programme> all) {
        int step = bought.size();
        if (step == limits.size()) {
            Programme programme = judged(bought, costs);
            if (programme.whole().withinLimits()) {
                all.add(programme);
            }
            return;
        }
        Referee referee = referees.get(step);
        long before = bought.stream().reduce(0L, (a, b) -> a | b);
        Optional<BigDecimal> money = limits.get(step).maxCost().map(referee::decimal).map(carried::add);
        for (long ends : choices(referee, onOffer.get(step) & ~before)) {
            long sites = referee.sitesOf(ends);
            BigDecimal cost = referee.cost(sites, ends, before);
            if (Long.bitCount(sites) <= limits.get(step).maxSites().orElse(Long.SIZE)
                    && money.filter(most -> cost.compareTo(most) > 0).isEmpty()
                    && seen(step, before | ends).meetsDeadlines()) {
                extend(limits, plus(bought, ends), plus(costs, cost),
                        money.map(most -> most.subtract(cost)).orElse(BigDecimal.ZERO), all);
            }
        }
    }

    private List<Long> choices(Referee referee, long offered) {
        boolean byEnd = study.monitoring() == Monitoring.SELECTIVE;
        long units = byEnd ? offered : referee.sitesOf(offered);
        List<Long> choices = new ArrayList<>(List.of(0L));
        for (long some = units; some != 0; some = some - 1 & units) {
            choices.add(byEnd ? some : referee.freeEnds(some) & offered);
        }
        return choices;
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    private Seen seen(int step, long ends) {
        return seen.computeIfAbsent(List.of((long) step, ends), any -> {
            Referee referee = referees.get(step);
            long sites = referee.sitesOf(ends);
            return new Seen(referee.meets(sites, ends), referee.judge(Plan.of(BitSet.valueOf(new long[] {sites}),
                    BitSet.valueOf(new long[] {ends}))));
        });
    }

    private Programme judged(List<Long> bought, List<BigDecimal> costs) {
        List<BigDecimal> coverages = new ArrayList<>();
        long ends = 0;
        for (long more : bought) {
            ends |= more;
            coverages.add(seen(coverages.size(), ends).verdict().coverage());
        }
        Referee referee = referees.get(bought.size() - 1);
        Verdict atOnce = seen(bought.size() - 1, ends).verdict();
        BigDecimal cost = costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        int sites = Long.bitCount(referee.sitesOf(ends));
        boolean withinLimits = referee.keepsChannels(ends) && sites <= study.maxSites().orElse(Long.SIZE)
                && study.maxCost().filter(most -> cost.compareTo(referee.decimal(most)) > 0).isEmpty();
        return new Programme(bought, costs, coverages, new Verdict(atOnce.plan(), withinLimits, withinLimits,
                atOnce.observed(), sites, cost, atOnce.sori(), atOnce.coverage()));
    }

    /** The best first. */
    public Comparator<Programme> ranking() {
        Comparator<Programme> order = (one, other) -> referees.get(0).compare(one.whole(), other.whole());
        for (int step = 0; step < referees.size(); step++) {
            int index = step;
            order = order.thenComparing(programme -> programme.coverages().get(index), Comparator.reverseOrder());
        }
        return order;
    }

    /** How many sites a programme opens in a step. */
    public int crews(Programme programme, int step) {
        return Long.bitCount(referees.get(step).sitesOf(programme.bought().get(step)));
    }
}
