package org.pmuplan.formats;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pmuplan.compare.Comparison;
import org.pmuplan.explain.Explanation;
import org.pmuplan.formats.internal.write.ComparisonTables;
import org.pmuplan.formats.internal.write.ExplanationText;
import org.pmuplan.formats.internal.write.GridText;
import org.pmuplan.formats.internal.write.Headline;
import org.pmuplan.formats.internal.write.ResultText;
import org.pmuplan.formats.internal.write.StateFigures;
import org.pmuplan.formats.internal.write.StudyJson;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.StateAssessment;
import org.pmuplan.study.Study;

/** Results for people. The wording may change in any release, so programs should read {@link ResultWriter}'s files. */
public final class Summaries {

    private Summaries() {
    }

    /** A plan that was found, checked or staged. */
    public static String of(PlacementResult result) {
        return ResultText.of(result);
    }

    /** The grid as the study sees it. */
    public static String of(Problem problem) {
        return GridText.of(problem);
    }

    public static String of(Comparison comparison) {
        return new ComparisonTables(comparison).text();
    }

    public static String of(Explanation explanation) {
        return ExplanationText.of(explanation);
    }

    /** One sentence: the status, and what is proven. */
    public static String headline(PlacementResult result) {
        return Headline.of(result);
    }

    /** A word or two on whether one of the result's states meets the study. */
    public static String verdict(StateAssessment state, PlacementResult result) {
        return StateFigures.verdict(state, result);
    }

    /** What each state adds to the plan, a line each; none for a single state. */
    public static List<String> growth(PlacementResult result) {
        return StateFigures.growth(result);
    }

    /** The study in force, defaults included: each key with its value as a study file would hold it, cut short. */
    public static Map<String, String> assumptions(Study study) {
        return Collections.unmodifiableMap(StudyJson.shortly(study));
    }
}
