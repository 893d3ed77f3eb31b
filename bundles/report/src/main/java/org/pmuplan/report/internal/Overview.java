package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Figures.count;
import static org.pmuplan.report.internal.Figures.number;
import static org.pmuplan.report.internal.Html.tag;

import java.util.ArrayList;
import java.util.List;
import org.pmuplan.formats.Summaries;
import org.pmuplan.grid.Grid;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Verification;
import org.pmuplan.study.Sites;

/** The top of the page: the decision, what is proven about it, and its figures. */
final class Overview {
    /** Beyond it, 1% of noise hides a voltage that is 10% off. */
    private static final double TOLERABLE_AMPLIFICATION = 10;

    private Overview() {
    }

    static Html header(PlacementResult result) {
        List<Html> verdicts = new ArrayList<>(List.of(status(result)));
        result.verification().ifPresent(proof -> verdicts.addAll(numericalVerdicts(proof, result.grid())));
        return tag("header", tag("div", result.study().title().map(title -> tag("p.title", title)).orElse(Html.NOTHING),
                tag("p.eyebrow", "Phasor measurement plan for ", tag("b", result.grid().id())),
                tag("h1", decision(result)), verdicts));
    }

    private static boolean isGiven(PlacementResult result) {
        return result.solver().equals(PlacementResult.GIVEN);
    }

    static boolean hasNoPlan(PlacementResult result) {
        return result.status() == Status.INFEASIBLE && !isGiven(result);
    }

    private static String decision(PlacementResult result) {
        if (hasNoPlan(result)) {
            return "No plan meets this study";
        }
        Assessment plan = result.assessment();
        String buses = (plan.observedBuses() == plan.requiredBuses() ? "all " : number(plan.observedBuses()) + " of ")
                + count(plan.requiredBuses(), "bus", "buses");
        if (plan.states().size() > 1) {
            buses = (plan.observedBuses() == plan.requiredBuses() ? "all buses" : buses) + " in each of "
                    + number(plan.states().size()) + " states";
        }
        if (plan.bills().isEmpty()) {
            return "With no new device, " + buses + " are observed";
        }
        String substations = count(plan.bills().size(), "substation", "substations");
        String work = result.study().sites() == Sites.BUS
                ? count(plan.siteIds().size(), "bus", "buses") + " in " + substations : substations;
        String steps = result.stages().size() > 1 ? ", in " + result.stages().size() + " steps," : "";
        return isGiven(result) ? "The given plan, at " + work + ", observes " + buses
                : (result.study().sites() == Sites.BUS ? "Equip " : "Open ") + work + steps + " to observe " + buses;
    }

    private static Html status(PlacementResult result) {
        String proof = Summaries.headline(result);
        if (result.status() == Status.INFEASIBLE) {
            return verdict("bad", isGiven(result) ? "Check failed" : "Infeasible", proof);
        }
        if (!result.unmet().isEmpty()) {
            return verdict("warn", "Best effort", proof);
        }
        if (isGiven(result)) {
            return verdict("good", "Check passed", proof);
        }
        return result.status() == Status.OPTIMAL ? verdict("good", "Optimal", proof) : verdict("warn", "Valid", proof);
    }

    private static List<Html> numericalVerdicts(Verification proof, Grid grid) {
        if (!proof.observable()) {
            return List.of(verdict("bad", "Verification failed",
                    "A state estimator could not recover " + count(proof.darkBuses().size(), "bus", "buses") + "."));
        }
        Html passed = verdict("good", "Verified", "From this plan's measurements, a state estimator recovered the "
                + "observed voltages of a " + (proof.state().equals("synthetic") ? "synthetic state." : "load flow."));
        return proof.noise().stream().findFirst().filter(worst -> worst.factor() > TOLERABLE_AMPLIFICATION)
                .map(worst -> List.of(passed, verdict("warn", "Sensitive to noise", "Measurement errors grow "
                        + number(Math.rint(worst.factor())) + " times at " + new BusNames(grid).of(worst.bus()) + ".")))
                .orElse(List.of(passed));
    }

    private static Html verdict(String tone, String label, String sentence) {
        return tag("p.verdict", tag("span.badge " + tone, label), " ", tag("span", sentence));
    }

    static Html figures(PlacementResult result) {
        Assessment plan = result.assessment();
        return tag("div#figures",
                tile("Substations to open", number(plan.bills().size()),
                        "of " + number(result.grid().substations().size())),
                tile("Total cost", Figures.money(result.study(), plan.cost()), result.study().currency().isPresent()
                        ? "for the new devices and their fitting"
                        : "where a relay costs " + number(result.study().costs().relay())),
                tile("Buses observed", Figures.percent(plan.observedBuses(), plan.requiredBuses()),
                        number(plan.observedBuses()) + " of " + number(plan.requiredBuses())),
                tile("New devices", number(plan.pmus() + plan.relays()),
                        count(plan.pmus(), "PMU", "PMUs") + ", " + count(plan.relays(), "relay", "relays")),
                tile("New measurements", number(plan.plan().ends().cardinality()),
                        "of " + count(2L * result.grid().branches().size(), "branch end", "branch ends")));
    }

    private static Html tile(String label, String figure, String detail) {
        return tag("div.tile", tag("span", label), tag("strong", figure), tag("span", detail));
    }
}
