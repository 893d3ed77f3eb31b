package org.pmuplan.formats.internal.write;

import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.TieBreak;

/** One sentence on a result's status, which claims no more than is proven. */
public final class Headline {

    private Headline() {
    }

    public static String of(PlacementResult result) {
        if (Lookups.isCheck(result)) {
            return verdict(result);
        }
        String excused = result.unmet().isEmpty() ? "" : " as a best effort, with " + unmet(result) + " unmet";
        return switch (result.status()) {
            case OPTIMAL -> "Proven optimal" + excused + ": " + (isProgramme(result) ? ofProgramme(result)
                    + "; and each step in turn observes the most that it can" : proof(result.study())) + ".";
            case FEASIBLE -> "Feasible" + excused + ", but not proven optimal" + bound(result) + ".";
            case INFEASIBLE -> "The study is infeasible: " + unmet(result) + " cannot be met.";
        };
    }

    private static boolean isProgramme(PlacementResult result) {
        return Model.of(result.problem()).isProgramme();
    }

    private static String ofProgramme(PlacementResult result) {
        return "within the deadlines and the limits, " + proof(result.study());
    }

    private static String unmet(PlacementResult result) {
        return Words.count(result.unmet().size(), "requirement", "requirements");
    }

    private static String verdict(PlacementResult result) {
        boolean existingAlone = result.siteIds().isEmpty();
        if (result.status() == Status.INFEASIBLE) {
            return (existingAlone ? "The existing devices do" : "The plan does") + " not meet the study: "
                    + unmet(result) + " unmet.";
        }
        return (existingAlone ? "The existing devices meet" : "The plan meets") + " the study"
                + (result.unmet().isEmpty() ? "" : ", but for " + unmet(result) + " that no plan can meet")
                + (result.verification().filter(proof -> !proof.observable()).isPresent()
                ? "; yet the numerical check fails." : ".");
    }

    private static String unit(Study study) {
        return study.sites() == Sites.BUS ? "buses" : "substations";
    }

    private static boolean countsMoney(Study study) {
        return Measure.objective(study) == Measure.COST;
    }

    private static String proof(Study study) {
        if (Measure.COVERAGE.isAimOf(study)) {
            return "no plan within the budget observes more";
        }
        if (countsMoney(study)) {
            return "no plan costs less";
        }
        return "no plan opens fewer " + unit(study) + (study.tieBreak() == TieBreak.NONE ? ""
                : ", and none of that size " + (study.tieBreak() == TieBreak.COST ? "costs less"
                : "has a higher SORI"));
    }

    private static String bound(PlacementResult result) {
        Study study = result.study();
        if (isProgramme(result) && result.provenAims().equals(Measure.of(study))) {
            return ": " + ofProgramme(result) + "; but a step may observe more";
        }
        if (result.provenAims().contains(Measure.COVERAGE)) {
            return ": " + proof(study) + ", but another may do as much " + (countsMoney(study) ? "for less"
                    : result.provenAims().contains(Measure.SITES) ? "and win the tie-break"
                    : "with fewer " + unit(study));
        }
        if (Measure.COVERAGE.isAimOf(study)) {
            return result.coverageBound().map(bound -> ": it covers " + Words.number(result.assessment().coverage())
                    + ", and no plan within the budget covers more than " + Words.number(bound)).orElse("");
        }
        double value = countsMoney(study) ? result.cost() : result.assessment().value(Measure.SITES);
        return result.lowerBound().map(bound -> {
            if (result.provenAims().contains(Measure.SITES)) {
                return ": no plan opens fewer " + unit(study) + ", but another of that size may win the tie-break";
            }
            return ": no plan " + (countsMoney(study) ? "costs less than " + Words.number(bound)
                    : "opens fewer than " + Lookups.sites(study, (long) Math.ceil(bound)))
                    + " (gap " + Lookups.percent(value == 0 ? 0 : (value - bound) / value) + ")";
        }).orElse("");
    }
}
