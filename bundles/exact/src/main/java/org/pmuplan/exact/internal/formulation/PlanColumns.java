package org.pmuplan.exact.internal.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.feature.Rows;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Monitoring;

/** The columns that make one plan. Under complete monitoring, a site's column stands for all its ends as well. */
public final class PlanColumns {

    /** In place of a column: this cannot be chosen. */
    public static final int NONE = Rows.NEVER;

    final Model model;
    final Program program;
    final boolean selective;
    private final int[] ofSite;
    private final int[] ofEnd;
    private final int[] ofSiteAtEnd;
    private final int[] ofBus;
    private final int[] freeEnds;
    private final int[][] allowedSites;
    private final Map<Integer, Integer> ofSubstation = new HashMap<>();
    private final Map<Integer, Integer> mostMeasurements = new HashMap<>();

    public PlanColumns(Model model, Program program) {
        this(model, program, model.study().monitoring() == Monitoring.SELECTIVE);
    }

    PlanColumns(Model model, Program program, boolean selective) {
        this.model = model;
        this.program = program;
        Grid grid = model.grid();
        this.selective = selective;
        ofSite = none(model.sites().size());
        ofEnd = none(2 * grid.branches().size());
        ofSiteAtEnd = selective ? none(ofEnd.length) : ofEnd;
        ofBus = none(grid.buses().size());
        freeEnds = new int[ofBus.length];
        for (int index = 0; index < ofSite.length; index++) {
            Site site = model.sites().get(index);
            if (!site.isProhibited()) {
                int[] ends = site.freeEnds();
                ofSite[index] = program.addColumn(ends.length, () -> "open " + site.id());
                for (int end : ends) {
                    ofEnd[end] = selective ? program.addColumn(0, () -> "measure " + grid.bay(end)) : ofSite[index];
                    ofSiteAtEnd[end] = ofSite[index];
                    ofBus[grid.busAt(end)] = ofSite[index];
                    freeEnds[grid.busAt(end)]++;
                }
                if (selective && ends.length > 0) {
                    link(site, ofSite[index]);
                }
            }
        }
        allowedSites = bySubstation();
    }

    /** Of columns that are there already, and tied to each other. No column stands for a bus. */
    PlanColumns(Model model, Program program, int[] ofSite, int[] ofEnd) {
        this.model = model;
        this.program = program;
        this.ofSite = ofSite;
        this.ofEnd = ofEnd;
        ofSiteAtEnd = new int[ofEnd.length];
        Arrays.setAll(ofSiteAtEnd, end -> ofEnd[end] == NONE ? NONE : ofSite[model.siteOfFreeEnd(end)]);
        selective = !Arrays.equals(ofEnd, ofSiteAtEnd);
        ofBus = none(model.grid().buses().size());
        freeEnds = new int[ofBus.length];
        allowedSites = bySubstation();
    }

    private int[][] bySubstation() {
        int[] substationOf = new int[ofSite.length];
        Arrays.setAll(substationOf, site -> ofSite[site] == NONE ? -1 : model.sites().get(site).substation());
        return Ints.members(substationOf, model.grid().substations().size());
    }

    static int[] none(int size) {
        int[] columns = new int[size];
        Arrays.fill(columns, NONE);
        return columns;
    }

    /** A site is open when one of its buses has a new measurement, and a bus has one when one of its ends does. */
    private void link(Site site, int column) {
        int[] buses = Arrays.stream(site.buses()).filter(bus -> ofBus[bus] != NONE).toArray();
        for (int bus : buses) {
            Supplier<String> name = () -> "read " + model.grid().buses().get(bus).id();
            ofBus[bus] = buses.length == 1 ? column : program.addColumn(0, name);
            either(ofBus[bus], Arrays.stream(model.grid().endsAt(bus)).map(this::end).filter(end -> end != NONE)
                    .toArray(), name);
        }
        if (buses.length > 1) {
            either(column, Arrays.stream(buses).map(this::bus).toArray(), () -> "open " + site.id());
        }
    }

    private void either(int whole, int[] parts, Supplier<String> name) {
        program.add(Row.implication(whole, parts), name);
        for (int part : parts) {
            program.add(Row.implication(part, whole), name);
        }
    }

    public int site(int site) {
        return ofSite[site];
    }

    /** For each substation, its sites that aren't prohibited. Don't change the arrays. */
    int[][] allowedSites() {
        return allowedSites;
    }

    /** The column that opens any of its sites, which is made when it is first asked for. */
    int substation(int substation, ToIntFunction<String> newColumn) {
        int[] sites = Arrays.stream(allowedSites[substation]).map(this::site).toArray();
        return sites.length < 2 ? Arrays.stream(sites).findFirst().orElse(NONE)
                : ofSubstation.computeIfAbsent(substation, any -> {
                    String name = "open " + model.grid().substations().get(substation).id();
                    int column = newColumn.applyAsInt(name);
                    either(column, sites, () -> name);
                    return column;
                });
    }

    void limitMeasurements(int substation, int most) {
        int[] sites = allowedSites[substation];
        if (sites.length == 0) {
            return;
        }
        mostMeasurements.merge(substation, most, Math::min);
        Row.Sum spare = new Row.Sum();
        Arrays.stream(sites).flatMap(site -> Arrays.stream(model.sites().get(site).freeEnds()))
                .filter(end -> end(end) != NONE).forEach(end -> spare.add(end(end), -1));
        // With the site's own column in it, a half-open site has only half the channels.
        program.add(sites.length == 1 ? spare.add(site(sites[0]), most).atLeast(0) : spare.atLeast(-most),
                () -> "channels " + model.grid().substations().get(substation).id());
    }

    /** Whether the choice of ends is limited anywhere. */
    boolean hasFewChannels() {
        return selective && !mostMeasurements.isEmpty();
    }

    /** No more new measurements than this need a price. */
    int mostPriced(int substation) {
        return selective ? Math.max(1, mostMeasurements.getOrDefault(substation, Integer.MAX_VALUE))
                : Integer.MAX_VALUE;
    }

    /** The column that newly measures this end. */
    public int end(int end) {
        return ofEnd[end];
    }

    /** The column that opens the site of this free end. */
    int siteOfEnd(int end) {
        return ofSiteAtEnd[end];
    }

    /** The column that gives this bus a new measurement. */
    int bus(int bus) {
        return ofBus[bus];
    }

    public Plan plan(boolean[] values) {
        return Plan.of(chosen(ofSite, values), chosen(ofEnd, values));
    }

    private static BitSet chosen(int[] columns, boolean[] values) {
        BitSet chosen = new BitSet(columns.length);
        for (int index = 0; index < columns.length; index++) {
            if (columns[index] != NONE && values[columns[index]]) {
                chosen.set(index);
            }
        }
        return chosen;
    }

    /** Chooses the plan's own columns; those for its prices are left to be completed. */
    public void hint(Plan plan, boolean[] values) {
        plan.sites().stream().forEach(site -> values[ofSite[site]] = true);
        plan.ends().stream().forEach(end -> {
            values[ofEnd[end]] = true;
            if (ofBus[model.grid().busAt(end)] != NONE) {
                values[ofBus[model.grid().busAt(end)]] = true;
            }
        });
    }

    Linear siteCount() {
        Linear count = new Linear();
        for (int site = 0; site < ofSite.length; site++) {
            if (ofSite[site] != NONE && model.countsSite(site)) {
                count.add(ofSite[site], 1);
            }
        }
        return count;
    }

    int freeEndsAt(int bus) {
        return freeEnds[bus];
    }
}
