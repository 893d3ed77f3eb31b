package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.Prices;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Site;

/** What a programme's substations cost up to the end of each period. Each opening pays its own outage and devices. */
final class ProgrammeBills {

    private final Prices prices;
    private final Program program;
    private final List<Linear> sofar = new ArrayList<>();

    ProgrammeBills(Model model, Program program, List<SiteDates> sites, int periods) {
        prices = model.prices();
        this.program = program;
        IntStream.range(0, periods).forEach(period -> sofar.add(new Linear()));
        int[][] sitesOf = Ints.members(model.sites().stream().mapToInt(Site::substation).toArray(),
                model.grid().substations().size());
        for (int substation = 0; substation < sitesOf.length; substation++) {
            String id = model.grid().substations().get(substation).id();
            add(substation, Arrays.stream(sitesOf[substation]).mapToObj(sites::get)
                    .filter(site -> !site.lots.isEmpty()).toList(), () -> "price " + id);
        }
    }

    Linear upTo(int period) {
        return sofar.get(period);
    }

    private void add(int substation, List<SiteDates> sites, Supplier<String> name) {
        List<SiteDates.Lot> lots = sites.stream().flatMap(site -> site.lots.stream()).toList();
        for (int period = 0; period < sofar.size(); period++) {
            if (lots.size() == 1 && lots.get(0).measured()[period] != PlanColumns.NONE) {
                upTo(period).add(lots.get(0).measured()[period], prices.of(substation, lots.get(0).ends().length));
            } else if (lots.size() > 1) {
                addOpening(substation, period, sites, lots, name);
                addFirstDevice(substation, period, sites, name);
            }
        }
    }

    private void addOpening(int substation, int period, List<SiteDates> sites, List<SiteDates.Lot> lots,
            Supplier<String> name) {
        List<SiteDates.Lot> onOffer = lots.stream().filter(lot -> lot.boughtIn(period).isPossible()).toList();
        if (onOffer.isEmpty()) {
            return;
        }
        PriceLadder ladder = new PriceLadder(program,
                PriceLadder.sums(onOffer.stream().mapToInt(lot -> lot.ends().length)),
                count -> prices.ofOpening(substation, count),
                sites.size() == 1 ? sites.get(0).openedIn(period).now() : PlanColumns.NONE, name);
        Row.Sum spare = ladder.addRoomTo(new Row.Sum());
        for (SiteDates.Lot lot : onOffer) {
            lot.boughtIn(period).addTo(spare::add, -lot.ends().length);
            Row.Sum held = new Row.Sum().add(ladder.holding(lot.ends().length), 1);
            lot.boughtIn(period).addTo(held::add, -1);
            program.addOnce(held.atLeast(0), name);
        }
        program.add(spare.atLeast(0), name);
        sofar.subList(period, sofar.size()).forEach(ladder::addPricesTo);
    }

    /** Its column is true just where a device is there, so that no step can pay for it ahead of another. */
    private void addFirstDevice(int substation, int period, List<SiteDates> sites, Supplier<String> name) {
        int[] opened = sites.stream().filter(site -> site.lots.get(0).ends().length > 0)
                .mapToInt(site -> site.opened[period]).filter(column -> column != PlanColumns.NONE).toArray();
        if (opened.length == 0 || prices.hasDevice(substation)) {
            return;
        }
        int any = opened.length == 1 ? opened[0] : program.addColumn(0, name);
        if (opened.length > 1) {
            program.add(Row.implication(any, opened), name);
            Arrays.stream(opened).forEach(column -> program.add(Row.implication(column, any), name));
        }
        upTo(period).add(any, prices.ofFirstDevice(substation));
    }
}
