package org.pmuplan.benchmark;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.study.Conditions;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Item;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;

/** Five years for the French grid from 225 kV, at made-up prices in euros. From the third, the grid is that of June. */
final class FrenchProgramme {

    private static final String LATER = "2029";

    private FrenchProgramme() {
    }

    /** As a best effort, since one tie line has no end that can hold a device. */
    static Study study(double timeLimit) {
        return Study.builder().scope(Scope.ALL.withMinKv(225)).bestEffort(true).timeLimit(timeLimit)
                .steps(IntStream.rangeClosed(2027, 2031).mapToObj(year -> Step.of(Integer.toString(year))
                        .withMaxCost(15e6).withMaxSites(90)).toList())
                .mandatory(new Selection(List.of(plants(1500).by("2027"), plants(500).by("2028"))))
                .criticalLines(new Selection(List.of(Item.of("tie-lines").by("2028"), Item.minKv(380).by("2030"))))
                .costs(Costs.builder().outage(60_000).concentrator(15_000).relay(6000)
                        .pmus(List.of(PmuModel.of(22_000, 6)))
                        .lines(List.of(new CostLine("link", CostLine.Per.SUBSTATION, 30_000, List.of()),
                                new CostLine("wiring", CostLine.Per.CHANNEL, 1500, List.of())))
                        .firstDeviceLines(Set.of("link")).build()).build();
    }

    private static Item plants(double megawatts) {
        return Item.matching(Conditions.NONE.withMinMw(megawatts));
    }

    static List<NetworkState> states(Cases cases) {
        return List.of(NetworkState.of(cases.network("rte7k.xiidm.bz2")),
                NetworkState.of(cases.network("../states/rte7k-2021-06-19.xiidm.bz2")).fromStep(LATER));
    }
}
