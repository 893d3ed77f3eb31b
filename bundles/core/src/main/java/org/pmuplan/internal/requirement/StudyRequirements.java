package org.pmuplan.internal.requirement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** The requirements that a study's own keys put on one state. */
public final class StudyRequirements {

    private final Study study;
    private final boolean byDates;
    private final List<Rule.InState> all = new ArrayList<>();

    private StudyRequirements(Study study, boolean byDates) {
        this.study = study;
        this.byDates = byDates;
    }

    /**
     * In the order in which faults are listed.
     *
     * @param sites finds those that a list of mandatory ones names
     * @param byDates whether a list gives a rule for each date, or just one
     */
    public static List<Rule.InState> of(StateModel state, Finder finder, Function<Selection, BitSet> sites,
            boolean byDates) {
        Study study = state.study();
        StudyRequirements rules = new StudyRequirements(study, byDates);
        rules.addList(StudyKeys.MANDATORY, items -> new MandatorySites(state, sites.apply(items)));
        Rule observed = study.observesAll() ? Rule.of(Rule.OBSERVED)
                : new Rule(StudyKeys.SURVIVE_FOR.name(), study.surviveFor(), Optional.empty());
        rules.add(observed, ObservedBuses.of(state));
        if (study.depth().isPresent()) {
            rules.add(Rule.of(StudyKeys.DEPTH.name()), new Depth(state));
        }
        rules.addList(StudyKeys.MEASURED_BUSES, items -> MeasurementCounts.measuredBuses(state, finder, items));
        rules.addList(StudyKeys.CRITICAL_BUSES, items -> MeasurementCounts.criticalBuses(state, finder, items));
        rules.addList(StudyKeys.CRITICAL_LINES, items -> MeasurementCounts.criticalLines(state, finder, items));
        rules.addList(StudyKeys.SUPER_CRITICAL_LINES,
                items -> MeasurementCounts.superCriticalLines(state, finder, items));
        rules.addList(StudyKeys.OBSERVED_TAPS, items -> new ObservedTaps(state, finder, items));
        // At the end, all of these are among the observed buses above.
        rules.split(StudyKeys.SURVIVE_FOR).stream().filter(rule -> rule.by().isPresent())
                .forEach(rule -> rules.add(rule, ObservedBuses.surviving(state, finder, rule.items())));
        return rules.all;
    }

    private void addList(Key<Selection> key, Function<Selection, StateRequirement> maker) {
        split(key).forEach(rule -> add(rule, maker.apply(rule.items())));
    }

    private List<Rule> split(Key<Selection> key) {
        Map<Optional<String>, List<Item>> byDate = study.get(key).items().stream().collect(Collectors.groupingBy(
                item -> item.by().filter(any -> byDates), LinkedHashMap::new, Collectors.toList()));
        return byDate.entrySet().stream().map(each -> new Rule(key.name(), new Selection(each.getValue()),
                each.getKey())).toList();
    }

    private void add(Rule rule, StateRequirement requirement) {
        if (requirement.subjects().length > 0) {
            all.add(new Rule.InState(rule, requirement));
        }
    }
}
