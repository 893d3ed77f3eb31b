package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.model.JointFacts;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.model.Weights;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.requirement.StudyRequirements;
import org.pmuplan.internal.view.GridView;
import org.pmuplan.internal.view.JointGrid;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** The states that the grid has at one time, with what the study asks of them. Only a programme has several. */
public final class Era {

    final List<StateModel> states = new ArrayList<>();
    final List<Rule.InState> rules = new ArrayList<>();
    final Weights weights;
    final JointFacts facts;
    final BitSet busesInService = new BitSet();
    private final BitSet sitesInService = new BitSet();
    /** The place of its first state among those of all eras. */
    final int firstState;

    /** @param jointFinder for all the eras together */
    Era(AppliedStudy applied, int era, Study study, Finder jointFinder) {
        JointGrid joint = applied.joint;
        int[] indices = applied.calendar.statesOf(era);
        firstState = indices[0];
        Arrays.stream(indices).forEach(state -> Arrays.stream(joint.of(state).buses()).forEach(busesInService::set));
        if (applied.calendar.count() == 1) {
            sitesInService.set(0, applied.sites.sites.size());
        } else {
            Arrays.stream(indices).flatMap(state -> Arrays.stream(joint.of(state).ends()))
                    .filter(end -> end != JointGrid.NO_END).map(applied.sites::ofEnd).filter(site -> site >= 0)
                    .forEach(sitesInService::set);
        }
        Finder siteFinder = applied.calendar.count() == 1 ? jointFinder : new Finder(joint.grid(),
                Arrays.stream(indices).mapToObj(applied.wholeGrids::get).toList(), applied.matches);
        Map<Selection, BitSet> found = new HashMap<>();
        Function<Selection, BitSet> sites = list -> found.computeIfAbsent(list, items -> Ints.toBitSet(Ints.filter(
                Ints.of(applied.sites.find(siteFinder.requirements(StudyKeys.MANDATORY.name()), items)),
                this::has)));
        List<double[]> typedWeights = new ArrayList<>();
        for (int index : indices) {
            GridView view = joint.views().get(index);
            Finder own = view.grid() == joint.grid() ? jointFinder
                    : new Finder(view.grid(), List.of(view.whole()), applied.matches);
            StateModel state = new StateModel(states.size(), applied.calendar.states.get(index), study, own,
                    applied.sites, joint.of(index));
            states.add(state);
            rules.addAll(StudyRequirements.of(state, own, sites, applied.isProgramme));
            typedWeights.add(Weights.typed(study, own));
        }
        weights = Weights.of(typedWeights);
        facts = JointFacts.of(joint.grid(), states, weights);
    }

    /** Whether any bay of the site is in service. */
    public boolean has(int site) {
        return sitesInService.get(site);
    }

    public List<Rule.InState> rules() {
        return Collections.unmodifiableList(rules);
    }

    public int firstState() {
        return firstState;
    }
}
