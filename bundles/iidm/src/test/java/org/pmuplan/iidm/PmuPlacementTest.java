package org.pmuplan.iidm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.config.YamlModuleConfigRepository;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.VariantManagerConstants;
import com.powsybl.iidm.network.test.EurostagTutorialExample1Factory;
import com.powsybl.iidm.serde.NetworkSerDe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pmuplan.InputException;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Survive;
import org.pmuplan.study.Taps;

class PmuPlacementTest {

    private static final Study BY_BUS = Study.builder().sites(Sites.BUS).build();

    private final Network network = EurostagTutorialExample1Factory.create();

    private byte[] saved() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        NetworkSerDe.write(network, bytes);
        return bytes.toByteArray();
    }

    private void addVariantWithoutLines() {
        network.getVariantManager().cloneVariant(VariantManagerConstants.INITIAL_VARIANT_ID, "split");
        network.getVariantManager().setWorkingVariant("split");
        network.getLines().forEach(line -> line.getTerminal1().disconnect());
        network.getVariantManager().setWorkingVariant(VariantManagerConstants.INITIAL_VARIANT_ID);
    }

    @Test
    void findsAPlanAndLeavesTheNetworkAsItWas() {
        byte[] before = saved();
        PlacementResult result = PmuPlacement.run(network);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.siteIds()).containsExactly("P1", "P2");
        assertThat(saved()).isEqualTo(before);
    }

    @Test
    void readsAVariantAndPutsTheWorkingOneBack() {
        addVariantWithoutLines();
        assertThat(PmuPlacement.run(network, "split", BY_BUS, ReportNode.NO_OP).siteIds()).hasSize(4);
        assertThat(PmuPlacement.run(network, BY_BUS).siteIds()).hasSize(3);
        assertThatThrownBy(() -> PmuPlacement.run(network, "spilt", BY_BUS, ReportNode.NO_OP))
                .isInstanceOf(InputException.class).hasMessageEndingWith("the nearest match is 'split'");
    }

    @Test
    void manyThreadsShareOneNetwork() {
        addVariantWithoutLines();
        assertThat(IntStream.range(0, 200).parallel()).allMatch(run -> PmuPlacement.run(network,
                run % 2 == 0 ? "split" : VariantManagerConstants.INITIAL_VARIANT_ID, BY_BUS, ReportNode.NO_OP)
                .siteIds().size() == 4 - run % 2);
    }

    @Test
    void anAsynchronousRunHasReadTheNetworkWhenItReturns() {
        List<Runnable> waiting = new ArrayList<>();
        CompletableFuture<PlacementResult> future = PmuPlacement.runAsync(network, BY_BUS,
                RunOptions.DEFAULT.withExecutor(waiting::add));
        network.getLines().forEach(line -> line.getTerminal1().disconnect());
        waiting.forEach(Runnable::run);
        assertThat(future.join().siteIds()).hasSize(3);
    }

    @Test
    void anAsynchronousFailureComesThroughTheFuture() {
        assertThatThrownBy(() -> PmuPlacement.runAsync(network, Study.builder().solver("none").build()).get())
                .cause().isInstanceOf(InputException.class).hasMessageContaining("there is no solver 'none'");
    }

    @Test
    void tellsTheReportNode() {
        ReportNode root = ReportNode.newRootReportNode().withMessageTemplate("root", "root").build();
        PmuPlacement.run(network, Study.defaults(), RunOptions.DEFAULT.withReportNode(root));
        assertThat(root.getChildren().get(0).getChildren()).extracting(ReportNode::getMessage).containsExactly(
                "4 buses in 2 substations, 2 lines, 2 transformers",
                "optimal: 2 sites at a cost of 56 observe 4 of 4 buses (exact)");
    }

    @Test
    void providersAreFoundByName() {
        assertThat(PmuPlacement.find("pmuplan")).isSameAs(PmuPlacement.find());
        assertThatThrownBy(() -> PmuPlacement.find("exact")).hasMessageEndingWith("'exact' among pmuplan");
    }

    @Test
    void verificationIsNeverSkippedInSilence() {
        assertThatThrownBy(() -> PmuPlacement.run(network, Study.builder().verify(true).build()))
                .hasMessageContaining("pmuplan-verification");
    }

    @Test
    void defaultsComeFromConfigYml(@TempDir Path folder) throws IOException {
        Study study = fromConfig(folder, "taps: known\n  time-limit: 2.5\n  depth: 1\n  best-effort: true");
        assertThat(List.of(study.taps(), study.timeLimit(), study.depth().orElseThrow(), study.bestEffort()))
                .isEqualTo(List.of(Taps.KNOWN, 2.5, 1, true));
        assertThat(fromConfig(folder, "survive: [line-loss, site-loss]").failures())
                .containsExactly(Survive.SITE_LOSS, Survive.LINE_LOSS);
        assertThat(fromConfig(folder, "survive: line-loss").survive()).isEqualTo(Survive.LINE_LOSS);
        assertThatThrownBy(() -> fromConfig(folder, "tap: known")).hasMessage(
                "config.yml, pmu-placement-default-parameters: unknown key 'tap'; the nearest match is 'taps'");
        assertThatThrownBy(() -> fromConfig(folder, "taps: [known]")).hasMessageContaining("one word or number");
    }

    private static Study fromConfig(Path folder, String keys) throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), "pmu-placement-default-parameters:\n  " + keys);
        return PmuPlacement.defaultStudy(new PlatformConfig(new YamlModuleConfigRepository(file), folder));
    }
}
