package org.pmuplan.internal.planner;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.programme.Period;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.Study;

/** What a planner should know of how a programme was understood. */
final class ProgrammeNotes {

    private ProgrammeNotes() {
    }

    static List<String> of(Timeline timeline) {
        List<String> notes = new ArrayList<>();
        Model model = timeline.model();
        Study study = model.study();
        study.through().ifPresent(last -> notes.add(onMoney(timeline, last)));
        List<Rule> rules = timeline.rules();
        for (Period period : timeline.periods()) {
            for (Rule rule : rules) {
                if (rule.by().equals(Optional.of(period.step().name()))
                        && period.model().era().rules().stream().noneMatch(each -> each.rule().equals(rule))) {
                    notes.add(rule.key() + ": the grid of " + period.step() + " has nothing of "
                            + Words.list(rule.items().items()) + ", which is due when the grid has it");
                }
            }
        }
        return notes;
    }

    private static String onMoney(Timeline timeline, String last) {
        Study study = timeline.model().study();
        BigDecimal spent = timeline.model().built().spentInAll();
        boolean priced = study.keep().stream().anyMatch(plan -> plan.step().isPresent() && plan.cost().isEmpty()
                && !plan.sites().isEmpty());
        String left = Words.number(timeline.carried().abs().doubleValue());
        return "the steps through " + last + " are built, for " + Words.number(spent.doubleValue())
                + (priced ? " at the study's prices" : "")
                + (timeline.carried().signum() < 0 ? "; they overspent by " + left + ", which the next steps make up"
                : ", and leave " + left + " to carry over");
    }

    static List<String> onOpeningAgain(PlacementResult result) {
        Model model = Model.of(result.problem());
        BitSet seen = new BitSet();
        List<String> again = new ArrayList<>();
        for (Stage stage : result.stages()) {
            stage.opened().sites().stream().filter(site -> seen.get(site) || !model.countsSite(site))
                    .forEach(site -> again.add(model.sites().get(site) + " in " + stage.name()));
            seen.or(stage.opened().sites());
        }
        return again.isEmpty() ? List.of() : List.of("a site that is opened again pays its outage again, and takes a"
                + " crew, but is no further site in the ranking (" + Words.list(again) + ")");
    }
}
