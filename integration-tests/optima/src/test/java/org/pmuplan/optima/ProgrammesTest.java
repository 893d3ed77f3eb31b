package org.pmuplan.optima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;

/** Programmes with deadlines, whose answers a separate program has computed. */
class ProgrammesTest {

    @ParameterizedTest
    @CsvSource({"case118, 35, 971, 52, 93", "case300, 72, 2149, 167, 255", "case2383wp, 735, 19899, 1162, 1918"})
    void givesTheKnownAnswer(String name, int sites, double cost, int first, int second) {
        Path study = Reference.file("../programme/" + name + ".yaml");
        assumeTrue(Files.exists(study), () -> "there is no " + study);
        PlacementResult result = PmuPlacement.find().stage(Reference.network(name + ".m"),
                InputFiles.create().study(study));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.siteIds()).hasSize(sites);
        assertThat(result.cost()).isEqualTo(cost);
        assertThat(result.stages().stream().limit(2).map(stage -> stage.assessment().observedBuses()))
                .containsExactly(first, second);
    }
}
