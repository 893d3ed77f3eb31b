package org.pmuplan.internal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.Search;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Bill;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Valued;

/** What each substation costs, with the cheapest mix of devices for any number of new measurements. */
public final class Prices {

    private static final int RELAY = -1;

    private final Costs costs;
    private final Units units;
    private final long concentrator;
    private final long relay;
    private final long[] pmuPrices;
    private final long[] outages;
    /** For each cost line, its price in each substation. */
    private final long[][] lines;
    private final boolean[] comesWithFirst;
    private final boolean[] hasDevice;
    /** For each number of measurements: the price of the cheapest mix, and one device of that mix. */
    private final long[] mixPrice;
    private final int[] mixDevice;

    /**
     * @param charges the features' prices, which are counted in the same units
     * @param mostOpenings of one substation
     */
    public Prices(Grid grid, Costs costs, Existing existing, Finder finder, double[] charges, int mostOpenings) {
        this.costs = costs;
        double[] typed = bySubstation(grid, costs.outage(), costs.substations(), finder.facts("costs of substations"));
        List<double[]> typedLines = costs.lines().stream().map(line -> bySubstation(grid, line.price(),
                line.substations(), finder.facts("costs of " + line.name()))).toList();
        double relayPrice = costs.devices() == DeviceKinds.PMUS ? 0 : costs.relay();
        double[] pmus = costs.devices() == DeviceKinds.RELAYS ? new double[0]
                : costs.pmus().stream().mapToDouble(PmuModel::price).toArray();
        double dearest = Arrays.stream(pmus).reduce(relayPrice, Math::max);
        double total = Arrays.stream(typed).sum() + typed.length * costs.concentrator()
                + 2 * dearest * grid.branches().size() + Arrays.stream(charges).sum();
        for (int line = 0; line < typedLines.size(); line++) {
            DoubleStream prices = Arrays.stream(typedLines.get(line));
            total += isPerChannel(line) ? 2 * prices.max().orElse(0) * grid.branches().size() : prices.sum();
        }
        units = new Units(Stream.concat(Stream.of(typed, pmus, charges, new double[] {costs.concentrator(),
                relayPrice}), typedLines.stream()).flatMapToDouble(Arrays::stream), total * mostOpenings);
        lines = typedLines.stream().map(units::counts).toArray(long[][]::new);
        comesWithFirst = new boolean[lines.length];
        for (int line = 0; line < lines.length; line++) {
            comesWithFirst[line] = costs.firstDeviceLines().contains(costs.lines().get(line).name());
        }
        concentrator = units.count(costs.concentrator());
        relay = units.count(relayPrice);
        pmuPrices = units.counts(pmus);
        outages = units.counts(typed);
        hasDevice = new boolean[outages.length];
        for (int end : existing.ends()) {
            hasDevice[grid.buses().get(grid.busAt(end)).substation()] = true;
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
        mixPrice = new long[most + 1];
        mixDevice = new int[most + 1];
        findMixes();
    }

    private static double[] bySubstation(Grid grid, double usual, List<Valued> single, Search search) {
        double[] prices = new double[grid.substations().size()];
        Arrays.fill(prices, usual);
        for (Valued price : single) {
            search.busesOfSubstations(Selection.of(price.item())).stream()
                    .forEach(bus -> prices[grid.buses().get(bus).substation()] = price.value());
        }
        return prices;
    }

    private boolean isPerChannel(int line) {
        return costs.lines().get(line).per() == CostLine.Per.CHANNEL;
    }

    /** Among mixes of one price, the one with the fewest PMUs wins. */
    private void findMixes() {
        int[] pmus = new int[mixPrice.length];
        for (int n = 1; n < mixPrice.length; n++) {
            mixPrice[n] = costs.devices() == DeviceKinds.PMUS ? Long.MAX_VALUE : mixPrice[n - 1] + relay;
            mixDevice[n] = RELAY;
            pmus[n] = pmus[n - 1];
            for (int model = 0; model < pmuPrices.length; model++) {
                int rest = Math.max(0, n - costs.pmus().get(model).channels());
                long price = mixPrice[rest] + pmuPrices[model];
                if (price == mixPrice[n] ? pmus[rest] + 1 < pmus[n] : price < mixPrice[n]) {
                    mixPrice[n] = price;
                    mixDevice[n] = model;
                    pmus[n] = pmus[rest] + 1;
                }
            }
        }
    }

    public Units units() {
        return units;
    }

    public long of(int substation, int measurements) {
        return ofOpening(substation, measurements) + (measurements > 0 && !hasDevice[substation]
                ? ofFirstDevice(substation) : 0);
    }

    /** @param openings the new measurements of each */
    public long ofOpenings(int substation, int... openings) {
        long price = 0;
        boolean isFirst = true;
        for (int added : openings) {
            price += isFirst ? of(substation, added) : ofOpening(substation, added);
            isFirst &= added == 0;
        }
        return price;
    }

    /** Without what comes with a first device. */
    public long ofOpening(int substation, int measurements) {
        long price = outages[substation] + mixPrice[measurements];
        for (int line = 0; line < lines.length; line++) {
            price += comesWithFirst[line] ? 0 : lines[line][substation] * (isPerChannel(line) ? measurements : 1);
        }
        return price;
    }

    /** The concentrator and its cost lines, whether or not the substation has them. */
    public long ofFirstDevice(int substation) {
        long price = concentrator;
        for (int line = 0; line < lines.length; line++) {
            price += comesWithFirst[line] ? lines[line][substation] : 0;
        }
        return price;
    }

    /** Whether an existing or kept one is there. */
    public boolean hasDevice(int substation) {
        return hasDevice[substation];
    }

    /** @param openings the new measurements of each */
    public Bill bill(int substation, int... openings) {
        int[] counts = new int[costs.pmus().size()];
        int relays = 0;
        int measurements = 0;
        long devices = 0;
        for (int added : openings) {
            for (int n = added; n > 0; n -= mixDevice[n] == RELAY ? 1 : costs.pmus().get(mixDevice[n]).channels()) {
                if (mixDevice[n] == RELAY) {
                    relays++;
                } else {
                    counts[mixDevice[n]]++;
                }
            }
            measurements += added;
            devices += mixPrice[added];
        }
        Map<PmuModel, Integer> models = new LinkedHashMap<>();
        int pmus = 0;
        for (int model = 0; model < counts.length; model++) {
            if (counts[model] > 0) {
                models.put(costs.pmus().get(model), counts[model]);
                pmus += counts[model];
            }
        }
        int concentrators = measurements > 0 && !hasDevice[substation] ? 1 : 0;
        Map<String, Double> lineCosts = new LinkedHashMap<>();
        for (int line = 0; line < lines.length; line++) {
            int times = comesWithFirst[line] ? concentrators : isPerChannel(line) ? measurements : openings.length;
            lineCosts.put(costs.lines().get(line).name(), money(times * lines[line][substation]));
        }
        return new Purchase(substation, openings.length, measurements, Collections.unmodifiableMap(models), pmus,
                relays, concentrators, money(openings.length * outages[substation]),
                money(concentrators * concentrator), money(devices - relays * relay), money(relays * relay),
                Collections.unmodifiableMap(lineCosts), money(ofOpenings(substation, openings)));
    }

    private double money(long count) {
        return units.amount(count).doubleValue();
    }

    private record Purchase(int substation, int openings, int measurements, Map<PmuModel, Integer> pmuModels, int pmus,
            int relays, int concentrators, double outageCost, double concentratorCost, double pmuCost, double relayCost,
            Map<String, Double> lineCosts, double cost) implements Bill {
    }
}
