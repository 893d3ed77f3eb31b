package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.InputException;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Position;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.handover.WorkOrder;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;

/** A plan for a GIS, after RFC 7946: substations as points, and lines between them. */
public final class GeoJson {

    private final PlacementResult result;
    private final Grid grid;
    private final Map<Integer, List<Integer>> busesOfSubstation;
    private final Map<Integer, Position> positions = new HashMap<>();
    private final Map<Integer, WorkOrder> orders = new HashMap<>();

    private GeoJson(PlacementResult result) {
        this.result = result;
        grid = Lookups.shownGrid(result.problem());
        busesOfSubstation = IntStream.range(0, grid.buses().size()).boxed()
                .filter(bus -> !bus(bus).isFictitious() && result.problem().isInService(bus))
                .collect(Collectors.groupingBy(bus -> bus(bus).substation(), TreeMap::new, Collectors.toList()));
        busesOfSubstation.values().forEach(buses -> buses.stream().flatMap(bus -> bus(bus).position().stream())
                .findFirst().ifPresent(position -> buses.forEach(bus -> positions.put(bus, position))));
        WorkOrder.of(result).forEach(order -> orders.put(order.bill().substation(), order));
    }

    /** Throws where no substation has a position. */
    public static JsonObject of(PlacementResult result, Consumer<String> warnings) {
        GeoJson map = new GeoJson(result);
        List<Substation> unplaced = map.busesOfSubstation.entrySet().stream()
                .filter(each -> !map.positions.containsKey(each.getValue().get(0)))
                .map(each -> map.grid.substations().get(each.getKey())).toList();
        if (map.positions.isEmpty()) {
            throw new InputException("there is no map to write, since no substation has a position; give a table of"
                    + " latitudes and longitudes as the study's positions");
        }
        if (!unplaced.isEmpty()) {
            warnings.accept(Words.count(unplaced.size(), "substation has", "substations have") + " no position, and so"
                    + " no geometry in the GeoJSON, nor have the lines there (" + Words.list(unplaced) + ")");
        }
        map.placeJunctions();
        List<JsonObject> features = new ArrayList<>();
        map.busesOfSubstation.forEach((substation, buses) -> features.add(map.substation(substation, buses)));
        IntStream.range(0, map.grid.branches().size())
                .filter(branch -> !map.grid.branches().get(branch).isTransformer())
                .mapToObj(map::line).forEach(features::add);
        return new JsonObject().put("type", "FeatureCollection").put("name", Names.title(result))
                .put("features", features).putAny("compliance", ComplianceJson.of(result));
    }

    private Bus bus(int index) {
        return grid.buses().get(index);
    }

    /** A tee point without a position of its own lies amid its neighbours. */
    private void placeJunctions() {
        int[] junctions = IntStream.range(0, grid.buses().size()).filter(bus -> bus(bus).isFictitious()).toArray();
        Arrays.stream(junctions).forEach(bus -> bus(bus).position().ifPresent(own -> positions.put(bus, own)));
        for (int known = 0; known < positions.size();) {
            known = positions.size();
            for (int junction : junctions) {
                List<Position> around = Arrays.stream(grid.endsAt(junction)).map(grid::farBus).boxed()
                        .flatMap(bus -> Stream.ofNullable(positions.get(bus))).toList();
                if (!around.isEmpty()) {
                    positions.putIfAbsent(junction, new Position(mean(around, Position::latitude),
                            mean(around, Position::longitude)));
                }
            }
        }
    }

    private static double mean(List<Position> places, ToDoubleFunction<Position> angle) {
        return JsonObject.rounded(places.stream().mapToDouble(angle).average().orElseThrow());
    }

    private JsonObject substation(int index, List<Integer> buses) {
        Optional<WorkOrder> order = Optional.ofNullable(orders.get(index));
        Optional<Bill> bill = order.map(WorkOrder::bill);
        Problem problem = result.problem();
        return feature(buses.subList(0, 1), new JsonObject().put("kind", "substation")
                .put("id", grid.substations().get(index).id()).put("name", Names.of(grid, index))
                .put("kv", buses.stream().mapToDouble(bus -> bus(bus).nominalKv()).max().orElseThrow())
                .put("opened", bill.isPresent())
                .put("prohibited", buses.stream().allMatch(bus ->
                        problem.sites().get(problem.siteOf(bus)).isProhibited()))
                .put("existing", buses.stream().flatMapToInt(bus -> Arrays.stream(grid.endsAt(bus)))
                        .anyMatch(problem::isExisting))
                .put("buses", buses.size())
                .put("darkBuses", buses.stream()
                        .filter(bus -> result.assessment().observed(bus) == Observed.NO).count())
                .put("measurements", bill.map(Bill::measurements).orElse(0)).put("pmus", bill.map(Bill::pmus).orElse(0))
                .put("relays", bill.map(Bill::relays).orElse(0)).put("cost", bill.map(Bill::cost).orElse(0.0))
                .putAny("step", order.flatMap(own -> own.wires().stream().findFirst()).map(WorkOrder.Wire::step)
                        .filter(step -> !step.isEmpty())));
    }

    private JsonObject line(int index) {
        Branch line = grid.branches().get(index);
        return feature(List.of(line.from(), line.to()), new JsonObject().put("kind", "line").put("id", line.id())
                .put("name", line.aliases().stream().findFirst().orElse(line.id()))
                .put("kv", Math.max(bus(line.from()).nominalKv(), bus(line.to()).nominalKv()))
                .put("from", place(line.from())).put("to", place(line.to()))
                .put("fromMeasured", measured(2 * index)).put("toMeasured", measured(2 * index + 1))
                .putAny("fromStep", Names.stepOf(result, 2 * index))
                .putAny("toStep", Names.stepOf(result, 2 * index + 1)));
    }

    private String place(int bus) {
        return bus(bus).isFictitious() ? bus(bus).id() : grid.substations().get(bus(bus).substation()).id();
    }

    private String measured(int end) {
        return result.problem().isExisting(end) ? "existing" : result.assessment().plan().measures(end) ? "new" : "no";
    }

    private JsonObject feature(List<Integer> buses, JsonObject properties) {
        List<List<Double>> points = buses.stream().flatMap(bus -> Stream.ofNullable(positions.get(bus)))
                .map(place -> List.of(place.longitude(), place.latitude())).toList();
        return new JsonObject().put("type", "Feature").put("geometry", points.size() < buses.size() ? JsonObject.NULL
                : new JsonObject().put("type", points.size() == 1 ? "Point" : "LineString")
                .put("coordinates", points.size() == 1 ? points.get(0) : points)).put("properties", properties);
    }
}
