package org.pmuplan.jobs.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.compare.Comparison;
import org.pmuplan.compare.Formulation;
import org.pmuplan.compare.Lineup;
import org.pmuplan.explain.Explanation;
import org.pmuplan.internal.text.Amounts;
import org.pmuplan.internal.text.Values;
import org.pmuplan.internal.text.Words;
import org.pmuplan.jobs.Inputs;
import org.pmuplan.jobs.Job;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Selection;

/** Makes jobs of arguments as they are typed, so that every front end reads them alike. Null is "not given". */
public final class Arguments {

    private static final int POINTS = 20;

    private final UnaryOperator<String> spelling;

    /** @param spelling turns an argument's name into what the user types for it */
    public Arguments(UnaryOperator<String> spelling) {
        this.spelling = spelling;
    }

    /** For {@code --stages} and the like. */
    public static Arguments ofOptions() {
        return new Arguments(name -> "--" + name);
    }

    public Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(spelling.apply("encoding") + ": '" + name + "' is no code page that Java knows,"
                    + " such as windows-1250 or IBM850", e);
        }
    }

    public static Job<PlacementResult> check(Inputs inputs, @Nullable Path plan) {
        return plan == null ? Job.check(inputs, GivenPlan.NONE) : Job.check(inputs, plan);
    }

    /** Without stages, the study's steps hold. */
    public Job<PlacementResult> stage(Inputs inputs, @Nullable String stages, @Nullable String by) {
        String option = spelling.apply("stages");
        if (stages == null && by != null) {
            throw new InputException(spelling.apply("by") + " says what " + option + " counts, and needs it; the"
                    + " study's steps have max-cost and max-sites");
        }
        if (stages == null) {
            return Job.stage(inputs);
        }
        List<String> typed = List.of(stages.split(",", -1));
        StageBudgets steps = new StageBudgets(unit(by, Objective.SITES),
                typed.stream().map(each -> Amounts.price("each of " + option, each)).toList());
        return Job.stage(inputs, steps).reviewedBy(result -> {
            int sites = result.problem().sites().size();
            boolean likeMoney = Collections.max(steps.amounts()) > sites
                    || Amounts.currencyIn(typed.get(0)).isPresent();
            return by == null && likeMoney ? List.of(option + " " + stages + " counts sites, and the grid has " + sites
                    + "; for amounts of money, add " + spelling.apply("by") + " cost") : List.of();
        });
    }

    public Job<PlacementResult> curve(Inputs inputs, @Nullable String by, @Nullable String points) {
        return Job.curve(inputs, unit(by, Objective.COST),
                points == null ? POINTS : Values.integer(spelling.apply("points"), points));
    }

    private Objective unit(@Nullable String by, Objective usual) {
        return by == null ? usual : Values.choice(spelling.apply("by"), by, Objective.class);
    }

    /** Each of the two is {@code all}, {@code none}, or names between commas. */
    public Job<Comparison> compare(Inputs inputs, @Nullable String solvers, @Nullable String formulations) {
        Lineup lineup = names(solvers).map(Lineup.ALL::withSolvers).orElse(Lineup.ALL);
        return Job.compare(inputs, names(formulations).map(names -> lineup.withFormulations(names.stream()
                .map(name -> Values.choice("each of " + spelling.apply("formulations"), name, Formulation.class))
                .toList())).orElse(lineup));
    }

    /** Empty for all. */
    private static Optional<List<String>> names(@Nullable String list) {
        if (list == null || Words.normalise(list).equals("all")) {
            return Optional.empty();
        }
        return Optional.of(Words.normalise(list).equals("none") ? List.of()
                : Arrays.stream(list.split(",", -1)).map(String::strip).distinct().toList());
    }

    /** @param planOption how the user names a plan */
    public static Job<Explanation> explain(Inputs inputs, @Nullable Path plan, List<String> items, String planOption) {
        Selection selection = Selection.of(items.toArray(String[]::new));
        if (plan != null) {
            return Job.explain(inputs, plan, selection);
        }
        if (!selection.isEmpty()) {
            throw new InputException("to explain " + Words.list(selection.items()) + ", give the plan with "
                    + planOption);
        }
        return Job.explain(inputs, GivenPlan.NONE, selection);
    }
}
