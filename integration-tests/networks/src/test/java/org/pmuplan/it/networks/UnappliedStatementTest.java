package org.pmuplan.it.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.iidm.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.ZeroInjection;

class UnappliedStatementTest {

    private static final String CASE = """
            mpc.baseMVA = 100;
            mpc.bus = [1 3 0 0 0 0 1 1 0 20; 2 1 0 0 0 0 1 1 0 20; 3 1 5 1 0 0 1 1 0 20];
            mpc.gen = [1 5 0 30 -30 1 100 1 25 0];
            mpc.branch = [1 2 0.01 0.1 0 0 0 0 0 0 1; 2 3 0.01 0.1 0 0 0 0 0 0 1];
            """;
    private static final Map<String, Study> DEPENDENT = Map.of(
            "bus(:, 3)", Study.builder().zeroInjection(ZeroInjection.PROPAGATE).build(),
            "branch(:, 4)", Study.builder().verify(true).build(),
            "bus(:, 7)", Study.builder().scope(Scope.ALL.withAreas(Selection.of("1"))).build());

    @ParameterizedTest
    @ValueSource(strings = {"bus(:, 3)", "branch(:, 4)", "bus(:, 7)"})
    void onlyWhatDependsOnItIsRefused(String column, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("feeder.m"), CASE + "mpc." + column + " = look_up();");
        Network network = CaseReader.read(file.toString(), Map.of()).network();
        DEPENDENT.forEach((dependsOn, study) -> {
            if (dependsOn.equals(column)) {
                assertThatThrownBy(() -> PmuPlacement.run(network, study)).isInstanceOf(InputException.class)
                        .hasMessageContaining("line 5 was not applied");
            } else {
                PlacementResult result = PmuPlacement.run(network, study);
                assertThat(result.siteIds()).hasSize(1);
                assertThat(result.notes()).anyMatch(note -> note.contains("line 5 was not applied"));
            }
        });
    }
}
