package org.pmuplan.internal.handover;

import java.util.Locale;
import java.util.Optional;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.Study;

/** Things by the names that the planner has given them. */
public final class Names {

    private Names() {
    }

    public static String of(Grid grid, int substation) {
        return grid.substations().get(substation).name().orElse(grid.substations().get(substation).id());
    }

    public static String withId(Substation substation) {
        return substation.name().filter(name -> !name.equals(substation.id()))
                .map(name -> name + " (" + substation.id() + ")").orElse(substation.id());
    }

    public static String title(PlacementResult result) {
        return result.study().title().orElse("PMU plan for " + result.grid().id());
    }

    /** Counted from zero. */
    public static String step(PlacementResult result, int step) {
        return result.stages().get(step).name();
    }

    /** That in which an end is newly measured; empty without steps, or where it isn't. */
    public static Optional<String> stepOf(PlacementResult result, int end) {
        return result.stages().stream().filter(stage -> stage.opened().measures(end)).findFirst().map(Stage::name);
    }

    /** Whether the study names the steps, rather than their numbers standing in. */
    public static boolean namesSteps(Study study) {
        return !study.stepNames().isEmpty() || !study.steps().isEmpty();
    }

    /** A sign stands before the figure, and a code after it. */
    public static String money(Study study, String figure) {
        return study.currency().map(currency -> {
            String cents = figure.matches(".*\\.\\d") ? figure + "0" : figure;
            return currency.matches("[A-Z]{0,2}\\p{Sc}") ? currency + cents : cents + " " + currency;
        }).orElse(figure);
    }

    /** For a column of money. */
    public static String heading(Study study, String heading) {
        return heading + study.currency().map(currency -> " (" + currency + ")").orElse("");
    }

    /** For a column or a table that a feature has named as a key: {@code per-km} is "Per km". */
    public static String ofKey(String key) {
        return capitalised(key.replace('-', ' '));
    }

    public static String capitalised(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
