package org.pmuplan.internal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.reshape.Finder;
import org.pmuplan.internal.reshape.Search;
import org.pmuplan.plan.Bill;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Valued;

/** What each substation costs, with the cheapest mix of devices for any number of new measurements. */
public final class Prices {

    private static final int RELAY = -1;

    private final Costs costs;
    private final double[] outages;
    private final boolean[] hasConcentrator;
    /** For each number of measurements: the price of the cheapest mix, and one device of that mix. */
    private final double[] mixPrice;
    private final int[] mixDevice;

    Prices(Grid grid, Costs costs, Existing existing, Finder finder) {
        this.costs = costs;
        outages = new double[grid.substations().size()];
        Arrays.fill(outages, costs.outage());
        Search search = finder.facts("costs of substations");
        for (Valued price : costs.substations()) {
            search.busesOfSubstations(Selection.of(price.item())).stream()
                    .forEach(bus -> outages[grid.buses().get(bus).substation()] = price.value());
        }
        hasConcentrator = new boolean[outages.length];
        for (int end : existing.ends()) {
            hasConcentrator[grid.buses().get(grid.busAt(end)).substation()] = true;
        }
        int[] ends = new int[outages.length];
        int most = 0;
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            if (!grid.buses().get(bus).isFictitious()) {
                int substation = grid.buses().get(bus).substation();
                ends[substation] += grid.degree(bus);
                most = Math.max(most, ends[substation]);
            }
        }
        mixPrice = new double[most + 1];
        mixDevice = new int[most + 1];
        findMixes();
    }

    /** Among mixes of one price, the one with the fewest PMUs wins. */
    private void findMixes() {
        int[] pmus = new int[mixPrice.length];
        List<PmuModel> models = costs.devices() == DeviceKinds.RELAYS ? List.of() : costs.pmus();
        for (int n = 1; n < mixPrice.length; n++) {
            mixPrice[n] = costs.devices() == DeviceKinds.PMUS ? Double.MAX_VALUE : mixPrice[n - 1] + costs.relay();
            mixDevice[n] = RELAY;
            pmus[n] = pmus[n - 1];
            for (int model = 0; model < models.size(); model++) {
                int rest = Math.max(0, n - models.get(model).channels());
                double price = mixPrice[rest] + models.get(model).price();
                boolean tie = Math.abs(price - mixPrice[n]) <= 1e-12 * price;
                if (tie ? pmus[rest] + 1 < pmus[n] : price < mixPrice[n]) {
                    mixPrice[n] = price;
                    mixDevice[n] = model;
                    pmus[n] = pmus[rest] + 1;
                }
            }
        }
    }

    public double outage(int substation) {
        return outages[substation];
    }

    /** The concentrator and the devices. It never falls as measurements are added. */
    public double equipment(int substation, int measurements) {
        return concentrators(substation, measurements) * costs.concentrator() + mixPrice[measurements];
    }

    /** The whole price of an opened substation with so many new measurements. */
    public double of(int substation, int measurements) {
        return outage(substation) + equipment(substation, measurements);
    }

    private int concentrators(int substation, int measurements) {
        return measurements > 0 && !hasConcentrator[substation] ? 1 : 0;
    }

    public Bill bill(int substation, int measurements) {
        int[] counts = new int[costs.pmus().size()];
        int relays = 0;
        for (int n = measurements; n > 0; n -= mixDevice[n] == RELAY ? 1 : costs.pmus().get(mixDevice[n]).channels()) {
            if (mixDevice[n] == RELAY) {
                relays++;
            } else {
                counts[mixDevice[n]]++;
            }
        }
        Map<PmuModel, Integer> models = new LinkedHashMap<>();
        int pmus = 0;
        double pmuCost = 0;
        for (int model = 0; model < counts.length; model++) {
            if (counts[model] > 0) {
                models.put(costs.pmus().get(model), counts[model]);
                pmus += counts[model];
                pmuCost += counts[model] * costs.pmus().get(model).price();
            }
        }
        int concentrators = concentrators(substation, measurements);
        return new Purchase(substation, measurements, Collections.unmodifiableMap(models), pmus, relays, concentrators,
                outage(substation), concentrators * costs.concentrator(), pmuCost, relays * costs.relay());
    }

    private record Purchase(int substation, int measurements, Map<PmuModel, Integer> pmuModels, int pmus, int relays,
                            int concentrators, double outageCost, double concentratorCost, double pmuCost,
                            double relayCost) implements Bill {

        @Override
        public double cost() {
            return outageCost + concentratorCost + pmuCost + relayCost;
        }
    }
}
