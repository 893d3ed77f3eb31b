package org.pmuplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.powsybl.iidm.network.Network;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Verification;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** What the page says, which needs no browser. */
class HtmlReportTest {
    private final Network network = CaseReader.read("ieee:30", Map.of()).network();

    private static String page(PlacementResult result) throws IOException {
        StringWriter out = new StringWriter();
        HtmlReport.write(result, out);
        return out.toString();
    }

    private static String text(PlacementResult result) throws IOException {
        String page = page(result);
        return page.substring(page.indexOf("<body>"), page.indexOf("</main>")).replaceAll("(<[^>]*>| )+", " ");
    }

    @Test
    void statesThePlanItsProofAndItsAssumptions() throws IOException {
        assertThat(text(PmuPlacement.run(network, Study.defaults())))
                .contains("Open 7 substations to observe all 30 buses", "Proven optimal", "Total cost 201",
                        "Substation outages 7 140 69.7%", "Data concentrators 7 28", "Taps are unknown",
                        "zero-injection none")
                .doesNotContain("What is missing", "numerical proof", "roll-out");
    }

    @Test
    void claimsNoMoreThanIsProven() throws IOException {
        PlacementResult unproven = PmuPlacement.run(network, Study.defaults()).toBuilder().status(Status.FEASIBLE)
                .lowerBound(6.0).build();

        assertThat(text(unproven)).contains("not proven optimal", "fewer than 6 substations")
                .doesNotContain("Proven optimal");
    }

    @Test
    void explainsAnImpossibleStudy() throws IOException {
        PlacementResult result = PmuPlacement.run(network, Study.builder().prohibited(Selection.of("all")).build());

        assertThat(text(result)).contains("No plan meets this study", result.unmet().get(0).cause())
                .doesNotContain("Bill of materials");
    }

    @Test
    void showsAFailedCheckAndAFailedVerification() throws IOException {
        Verification failed = Verification.builder().state("load-flow").rank(29).unknowns(30).maxErrorPu(2e-12)
                .darkBuses(List.of("far-away")).noise(List.of(new Verification.Amplification("shaky", 12.5)))
                .notes(List.of("Not covered: this.")).build();
        PlacementResult result = PmuPlacement.find().check(network, Study.defaults(),
                GivenPlan.ofSites(Selection.of("2")));

        assertThat(text(result.toBuilder().verification(failed).build())).contains("observes 5 of 30 buses",
                "Check failed", "Verification failed", "29 of 30 unknowns", "2.0e-12", "far-away", "shaky 12.50%",
                "Not covered: this.");
    }

    @Test
    void warnsOfAPlanThatIsSoundButSensitiveToNoise() throws IOException {
        PlacementResult result = PmuPlacement.run(network, Study.defaults());
        Verification.Builder passed = Verification.builder().observable(true).state("synthetic");

        assertThat(text(result.toBuilder().verification(passed.build()).build()))
                .contains("Verified", "of a synthetic state").doesNotContain("Sensitive to noise");
        passed.noise(List.of(new Verification.Amplification("shaky", 1107.7)));
        assertThat(text(result.toBuilder().verification(passed.build()).build()))
                .contains("Sensitive to noise", "1,108 times at shaky");
    }

    @Test
    void isTheSameInEveryLocale() throws IOException {
        Study study = Study.builder().costs(Costs.builder().outage(1000.5).build()).build();
        PlacementResult result = PmuPlacement.run(network, study);
        String expected = page(result);
        Locale own = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(page(result)).isEqualTo(expected).contains("7,003.5");
        } finally {
            Locale.setDefault(own);
        }
    }
}
