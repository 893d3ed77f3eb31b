package org.pmuplan.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.pmuplan.matpower.Cases.CLEAN;
import static org.pmuplan.matpower.Cases.notes;
import static org.pmuplan.matpower.Cases.read;
import static org.pmuplan.matpower.Cases.with;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.ImportersServiceLoader;
import com.powsybl.iidm.network.Network;
import com.powsybl.matpower.model.MatpowerWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

/** What a case means. */
class ContentTest {

    private static final int MAT_HEADER = 128;

    @Test
    void keepsBusNumbersVoltagesAndAreas() {
        Network network = read(CLEAN);
        assertThat(network.getBranchStream().map(branch -> branch.getId()))
                .containsExactly("LINE-1-2", "LINE-2-3", "TWT-3-40");
        assertThat(network.getLoadStream().map(Identifiable::getId)).containsExactly("LOAD-3", "LOAD-40");
        assertThat(network.getLoad("LOAD-3").getQ0()).isEqualTo(-10);
        assertThat(network.getLine("LINE-2-3").getX()).isEqualTo(400);
        assertThat(network.getVoltageLevel("VL-40").getNominalV()).isEqualTo(110);
        assertThat(network.getArea("AREA-2").getVoltageLevelStream().map(Identifiable::getId)).containsExactly("VL-40");
        assertThat(notes(network)).isEmpty();
    }

    @Test
    void powsyblFindsTheImporter() {
        assertThat(new ImportersServiceLoader().loadImporters()).map(Importer::getFormat).contains("MATPOWER-TEXT");
    }

    @Test
    void textAndBinaryGiveTheSameNetwork() throws IOException {
        String text = CLEAN + "mpc.bus_name = ['A 1'; 'A 2'; 'B 1'; 'B 2'];";
        assertThat(Cases.xml(read(new MatpowerBinaryImporter(), binary(text))))
                .isEqualTo(Cases.xml(read(text))).contains("name=\"B 2\"");
    }

    @Test
    void namesWhatIsWrongWithABinaryFile() throws IOException {
        byte[] whole = binary(CLEAN);
        assertThatThrownBy(() -> read(new MatpowerBinaryImporter(), Arrays.copyOf(whole, whole.length - 9)))
                .hasMessage("four.mat: the file is cut short");
        assertThatThrownBy(() -> read(new MatpowerBinaryImporter(), "MATLAB 7.3".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("version 7.3").hasMessageContaining("-v7");

        ByteArrayOutputStream zeros = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(zeros)) {
            for (int mebibytes = 0; mebibytes <= AbstractCaseImporter.LARGEST_MIB; mebibytes++) {
                out.write(new byte[1 << 20]);
            }
        }
        byte[] inflating = ByteBuffer.allocate(MAT_HEADER + 8 + zeros.size()).order(ByteOrder.nativeOrder())
                .put(whole, 0, MAT_HEADER).putInt(15).putInt(zeros.size()).put(zeros.toByteArray()).array();
        assertThatThrownBy(() -> read(new MatpowerBinaryImporter(), inflating)).hasMessageContaining("limit of 256");
    }

    private static byte[] binary(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MatpowerWriter.write(TableReader.ofText("four.m", "four", text).model, bytes, true);
        return bytes.toByteArray();
    }

    @Test
    void aBranchOutOfServiceIsOpen() {
        assertThat(read(with("0.25 0 0 0 0 0 0 1", "0.25 0 0 0 0 0 0 0")).getLine("LINE-2-3").getTerminal1()
                .isConnected()).isFalse();
    }

    @Test
    void anIsolatedBusOpensItsBranches() {
        Network network = read(with("40 1 20", "40 4 20"));
        assertThat(network.getBranch("TWT-3-40").getTerminal1().isConnected()).isFalse();
        assertThat(notes(network)).contains("isolated", "3-40");
    }

    @Test
    void readsDcLinesEvenInParallel() {
        String row = "2 40 1 10 8.9 0 0 1.01 1 1 10 -Inf Inf -10 10 1 0.01;";
        Network network = read(CLEAN + "mpc.dcline = [" + row + row + "];");
        assertThat(network.getHvdcLine("HL-2-40").getActivePowerSetpoint()).isEqualTo(20);
        assertThat(notes(network)).contains("Parallel DC lines were merged: 2-40");
    }

    @Test
    void takesInfiniteLimitsAndMendsInvalidOnes() {
        Network unlimited = read(with("300 -300", "Inf -inf", "250 10", "Inf -Inf", "0.1 0 0", "0.1 0 Inf"));
        assertThat(unlimited.getGenerator("GEN-1").getMaxP()).isInfinite();
        assertThat(notes(unlimited)).isEmpty();
        assertThat(notes(read(with("300 -300", "NaN 1", "250 10", "10 250", "0.1 0 0", "0.1 0 -1"))))
                .contains("the generator at bus 1 and branch 1-2");
    }

    @Test
    void keepsAShuntWithOnlyAConductance() {
        assertThat(read(with("50 -10 0 0", "50 -10 16 0")).getShuntCompensator("SHUNT-3").getG()).isEqualTo(1e-4);
    }

    @Test
    void saysWhatIsMissing() {
        assertThat(notes(read(with(" 110 ", " 0 ")))).contains("no base voltage are at 1 kV: 40");
        assertThat(notes(read(CLEAN + "mpc.bus_name = {'A'; 'B'};"))).contains("2 names for 4 buses");
    }

    @Test
    void aStatementThatIsNotAppliedIsToldAndMarksItsData() {
        Network network = read(CLEAN + """
                define_constants
                mpc.branch(:, [BR_R BR_X]) = to_per_unit(mpc.branch(:, [BR_R BR_X]));
                for k = 1:4
                    mpc.bus(k, PD) = 2 * mpc.bus(k, PD);
                end
                mpc.gen(:, PG) = mpc.bus(3, PD);
                runpf(mpc);
                """);
        assertThat(notes(network)).contains("BR_R and BR_X of the branch table from line 19 was not applied",
                "to_per_unit", "PD of the bus table from line 20", "PG of the gen table", "not run: line 24");
        assertThat(network.getPropertyNames()).contains("pmuplan.unapplied.impedances", "pmuplan.unapplied.loads")
                .doesNotContain("pmuplan.unapplied.areas");
    }

    @Test
    void convertsTheUnitsOfADistributionCase() throws IOException {
        Path file = Path.of(System.getProperty("pmuplan.cases", ""), "case33bw.m");
        assumeTrue(Files.exists(file), "the reference cases are absent");
        Network network = read(new MatpowerTextImporter(), Files.readAllBytes(file));
        assertThat(network.getLine("LINE-1-2").getR()).as("ohms, as in the file").isCloseTo(0.0922, within(1e-12));
        assertThat(network.getLoad("LOAD-2").getP0()).as("100 kW").isEqualTo(0.1);
        assertThat(notes(network)).isEmpty();
    }

    @Test
    void givesEachGeneratorItsFuel() {
        String unit = "1 70 0 300 -300 1 100 1 250 10;";
        String four = Cases.with(unit,
                unit + "3 0 0 1 -1 1 100 0 20 0; 1 0 0 1 -1 1 100 0 30 0; 1 0 0 1 -1 1 100 1 40 0;");

        assertThat(read(four + "mpc.genfuel = {'coal'; 'wind'; 'Hydro'; 'ess'};").getGeneratorStream()
                .map(generator -> generator.getMaxP() + " " + generator.getEnergySource()))
                .containsExactlyInAnyOrder("250.0 THERMAL", "20.0 WIND", "30.0 HYDRO", "40.0 OTHER");
        assertThat(notes(read(four + "mpc.genfuel = {'coal'};"))).contains("fuels were left out");
    }
}
