package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pmuplan.feature.CostTerm;
import org.pmuplan.feature.Feature;
import org.pmuplan.feature.Limit;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.Matches;
import org.pmuplan.internal.model.Prices;
import org.pmuplan.internal.model.SiteList;
import org.pmuplan.internal.model.StateNotes;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.view.Eras;
import org.pmuplan.internal.view.GridView;
import org.pmuplan.internal.view.JointGrid;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Charge;
import org.pmuplan.study.Study;

/** A study applied to its states: what the {@link Model}s share that ask for more of it, or for less. */
final class AppliedStudy {

    /** If not, its dates are ignored. */
    final boolean isProgramme;
    final Eras calendar;
    final JointGrid joint;
    final List<Grid> wholeGrids;
    final Matches matches;
    final SiteList sites;
    /** The ends that each era has; none where there is a single one. */
    final List<BitSet> baysByEra = new ArrayList<>();
    final List<Era> eras = new ArrayList<>();
    final Additions additions;
    final List<Limit> limits;
    final List<CostTerm> costTerms;
    final Prices prices;
    final Built built;
    final List<String> notes = new ArrayList<>();
    private final Study study;

    /** An item that matches nothing is left out, until {@link #settle()}. */
    AppliedStudy(List<LoadedState> loaded, Study study, boolean isProgramme, Matches matches, List<Feature> features,
            Networks networks) {
        this.study = study;
        this.isProgramme = isProgramme;
        this.matches = matches;
        calendar = new Eras(loaded, study);
        LoadedState.requireOneGrid(calendar.states);
        joint = new JointGrid(calendar.states, study, matches);
        wholeGrids = joint.views().stream().map(GridView::whole).toList();
        for (int era = 0; calendar.count() > 1 && era < calendar.count(); era++) {
            baysByEra.add(Ints.toBitSet(Arrays.stream(calendar.statesOf(era)).flatMap(joint::baysOf).toArray()));
        }
        Finder finder = new Finder(joint.grid(), wholeGrids, matches);
        sites = new SiteList(study, finder, calendar, baysByEra);
        while (eras.size() < calendar.count()) {
            eras.add(new Era(this, eras.size(), study, finder));
        }
        Era last = last();
        additions = FeatureSetup.apply(features, last.states, finder, networks.from(last.firstState));
        last.rules.addAll(additions.requirements(last.states.get(0)));
        limits = additions.all(Limit.class);
        costTerms = additions.all(CostTerm.class);
        prices = new Prices(joint.grid(), study.costs(), sites.existing, finder,
                costTerms.stream().flatMap(term -> term.charges().stream()).mapToDouble(Charge::price).toArray(),
                isProgramme ? study.steps().size() : 1);
        built = isProgramme ? Built.of(study, joint.grid(), sites, prices, costTerms) : Built.NOTHING;
        Log.phase(Model.class, "states {}, buses {}, sites {}, requirements {}", loaded.size(),
                joint.grid().buses().size(), sites.sites.size(), last.rules.size());
    }

    Era last() {
        return eras.get(eras.size() - 1);
    }

    /** Throws for an item that had to match. Else fills in the notes. */
    void settle() {
        notes.addAll(matches.settle());
        prices.units().rounding("the prices").ifPresent(notes::add);
        last().weights.units().rounding("the weights").ifPresent(notes::add);
        notes.addAll(StateNotes.of(eras.stream().flatMap(era -> era.states.stream()).toList()));
        notes.addAll(additions.notes());
        if (!isProgramme) {
            Dates.noteOnIgnoring(study).ifPresent(notes::add);
        }
    }
}
