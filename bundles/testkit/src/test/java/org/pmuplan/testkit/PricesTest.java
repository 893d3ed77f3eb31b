package org.pmuplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pmuplan.plan.Bill;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Valued;

class PricesTest {

    private static Bill bill(int lines, Study.Builder study) {
        return Judge.of(Sketch.lines("1-2 ".repeat(lines)), study, "1").result().assessment().bills().get(0);
    }

    @ParameterizedTest
    @CsvSource({"1, ANY, 0, 1, 25", "5, ANY, 0, 5, 29", "6, ANY, 1, 0, 29", "17, ANY, 2, 5, 39", "7, PMUS, 2, 0, 34",
        "7, RELAYS, 0, 7, 31"})
    void theCheapestMixWithRelaysOnATie(int lines, DeviceKinds kinds, int pmus, int relays, double cost) {
        Bill bill = bill(lines, Study.builder().costs(Costs.builder().devices(kinds).build()));
        assertThat(List.of(bill.pmus(), bill.relays(), bill.cost())).isEqualTo(List.of(pmus, relays, cost));
    }

    @Test
    void severalModelsMix() {
        PmuModel small = PmuModel.of(2, 3);
        PmuModel large = PmuModel.of(4.5, 8);
        Costs costs = Costs.builder().pmus(List.of(small, large)).substations(List.of(Valued.of("SUB-1", 35))).build();
        Bill bill = bill(12, Study.builder().costs(costs));
        assertThat(bill.pmuModels()).isEqualTo(Map.of(small, 1, large, 1));
        assertThat(bill.cost()).isEqualTo(35 + 4 + 2 + 4.5 + 1);
    }

    @Test
    void anExistingDeviceSavesItsEndAndTheConcentrator() {
        assertThat(bill(3, Study.builder().existingRelays(List.of(BranchEnds.of("LINE-1-2", "1")))).cost())
                .isEqualTo(20 + 2);
    }

    @Test
    void twoBusesOfOneSubstationShareTheOutage() {
        Judge judge = Judge.of(Sketch.lines("").transformers("1-2"), Study.builder().sites(Sites.BUS), "1", "2");
        assertThat(judge.result().cost()).isEqualTo(20 + 4 + 2);
    }
}
