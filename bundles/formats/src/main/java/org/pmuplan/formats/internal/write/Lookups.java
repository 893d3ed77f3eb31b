package org.pmuplan.formats.internal.write;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/** What JSON, CSV and text all need to look up in a result. */
final class Lookups {

    private Lookups() {
    }

    static boolean isCheck(PlacementResult result) {
        return result.solver().equals(PlacementResult.GIVEN);
    }

    static List<Site> openedSites(PlacementResult result) {
        return result.assessment().plan().sites().stream().mapToObj(result.problem().sites()::get).toList();
    }

    static IntStream measuredEnds(PlacementResult result, Site site) {
        return Arrays.stream(site.freeEnds()).filter(result.assessment().plan()::measures);
    }

    static List<String> sitesWithRole(PlacementResult result, SiteRole role) {
        return IntStream.range(0, result.siteRoles().size()).filter(site -> result.siteRoles().get(site) == role)
                .mapToObj(site -> result.problem().sites().get(site).id()).toList();
    }

    static double total(Assessment assessment, ToDoubleFunction<Bill> part) {
        return Units.sum(assessment.bills().stream().mapToDouble(part));
    }

    static double total(Assessment assessment, CostLine line) {
        return total(assessment, bill -> bill.lineCosts().getOrDefault(line.name(), 0.0));
    }

    static List<String> busIds(Grid grid, List<Integer> buses) {
        return buses.stream().map(bus -> grid.buses().get(bus).id()).toList();
    }

    /** For people. */
    static String busLabels(Grid grid, List<Integer> buses) {
        return Words.list(buses.stream().map(bus -> grid.buses().get(bus).label()).toList());
    }

    /** A single state's own grid, which lacks the open bays of {@code bays: all}; else the joint one. */
    static Grid shownGrid(Problem problem) {
        return Model.of(problem).hasOneState() ? problem.states().get(0).grid() : problem.grid();
    }

    static Optional<Integer> side(Bay bay) {
        return Optional.of(bay.side()).filter(side -> side > 0);
    }

    static String branchId(Grid grid, int end) {
        return grid.branches().get(Grid.branchOf(end)).id();
    }

    static String busId(Grid grid, int end) {
        return grid.buses().get(grid.busAt(end)).id();
    }

    static String endName(Grid grid, int end) {
        return branchId(grid, end) + " at " + busId(grid, end);
    }

    /** A count of sites, called by what they are. */
    static String sites(Study study, long count) {
        return study.sites() == Sites.BUS ? buses(count) : Words.count(count, "substation", "substations");
    }

    static String buses(long count) {
        return Words.count(count, "bus", "buses");
    }

    static String percent(double share) {
        return Words.number(Math.round(share * 1000) / 10.0) + "%";
    }
}
