package org.pmuplan.internal.reshape;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.util.Words;
import org.pmuplan.study.Item;

/** Says what an item stands for in one grid. */
final class Catalog {

    static final List<String> KEYWORDS = List.of("all", "highest-kv", "tie-lines");

    /** How an item came to match. */
    enum Way { NAME, PAIR, GLOB, KEYWORD }

    record Match(BitSet indices, Way way) {
    }

    private final Grid grid;
    private @Nullable Labels busLabels;
    private @Nullable Labels siteLabels;
    private @Nullable Labels branchLabels;

    Catalog(Grid grid) {
        this.grid = grid;
    }

    Grid grid() {
        return grid;
    }

    /** Keywords take real buses only. */
    Match buses(Item item, boolean substationsFirst) {
        IntPredicate real = bus -> !grid.buses().get(bus).isFictitious();
        IntPredicate atTieLine = bus -> IntStream.of(grid.endsAt(bus)).map(Grid::branchOf).anyMatch(this::isTieLine);
        return match(item, busLabels(substationsFirst), new Keywords(grid.buses().size(), real, this::kv, atTieLine));
    }

    /** Keywords take the branches that are {@code usual} for the key. A transformer has its higher voltage. */
    Match branches(Item item, IntPredicate usual) {
        Match match = match(item, branchLabels(), new Keywords(grid.branches().size(), usual, index -> {
            Branch branch = grid.branches().get(index);
            return Math.max(kv(branch.from()), kv(branch.to()));
        }, this::isTieLine));
        return match.indices().isEmpty() && match.way() == Way.NAME ? new Match(between(item.text()), Way.PAIR) : match;
    }

    private static Match match(Item item, Labels labels, Keywords keywords) {
        if (item.minKv().isPresent()) {
            return keywords.from(item.minKv().getAsDouble());
        }
        if (labels.exactly(item.text()).isEmpty() && KEYWORDS.contains(Words.normalise(item.text()))) {
            return keywords.match(Words.normalise(item.text()));
        }
        BitSet named = labels.named(item.text());
        return named.isEmpty() && Labels.isGlob(item.text()) ? new Match(labels.matching(item.text()), Way.GLOB)
                : new Match(named, Way.NAME);
    }

    /** Ids may hold hyphens themselves, so each one is tried as the divide. */
    private BitSet between(String pair) {
        BitSet branches = new BitSet();
        for (int divide = pair.indexOf('-'); divide >= 0; divide = pair.indexOf('-', divide + 1)) {
            BitSet others = busLabels(false).named(pair.substring(divide + 1).strip());
            busLabels(false).named(pair.substring(0, divide).strip()).stream()
                    .flatMap(bus -> IntStream.of(grid.endsAt(bus)))
                    .filter(end -> others.get(grid.farBus(end)))
                    .forEach(end -> branches.set(Grid.branchOf(end)));
        }
        return branches;
    }

    private double kv(int bus) {
        return grid.buses().get(bus).nominalKv();
    }

    private boolean isTieLine(int branch) {
        return grid.branches().get(branch).kind() == Branch.Kind.TIE_LINE;
    }

    Labels busLabels(boolean substationsFirst) {
        if (substationsFirst) {
            siteLabels = siteLabels == null ? labelBuses(1, 0) : siteLabels;
            return siteLabels;
        }
        busLabels = busLabels == null ? labelBuses(0, 2) : busLabels;
        return busLabels;
    }

    private Labels labelBuses(int busRank, int substationRank) {
        Labels labels = new Labels();
        int nameOffset = 3;
        for (int index = 0; index < grid.buses().size(); index++) {
            Bus bus = grid.buses().get(index);
            labels.add(busRank, bus.id(), index);
            labels.add(busRank + 1, bus.voltageLevel(), index);
            for (String alias : bus.aliases()) {
                labels.add(busRank + 1, alias, index);
            }
            if (bus.name().isPresent()) {
                labels.add(busRank + nameOffset, bus.name().get(), index);
            }
            if (!bus.isFictitious()) {
                Substation substation = grid.substations().get(bus.substation());
                labels.add(substationRank, substation.id(), index);
                if (substation.name().isPresent()) {
                    labels.add(substationRank + nameOffset, substation.name().get(), index);
                }
            }
        }
        return labels;
    }

    Labels branchLabels() {
        if (branchLabels == null) {
            branchLabels = new Labels();
            for (int index = 0; index < grid.branches().size(); index++) {
                Branch branch = grid.branches().get(index);
                branchLabels.add(0, branch.id(), index);
                branchLabels.add(0, branch.equipment(), index);
                for (String alias : branch.aliases()) {
                    branchLabels.add(1, alias, index);
                }
            }
        }
        return branchLabels;
    }

    private record Keywords(int count, IntPredicate usual, IntToDoubleFunction kv, IntPredicate tie) {

        Match match(String keyword) {
            return switch (keyword) {
                case "tie-lines" -> where(tie);
                case "highest-kv" -> from(IntStream.range(0, count).filter(usual).mapToDouble(kv).max().orElse(0));
                default -> where(index -> true);
            };
        }

        Match from(double minKv) {
            return where(index -> kv.applyAsDouble(index) >= minKv);
        }

        private Match where(IntPredicate test) {
            BitSet found = new BitSet();
            IntStream.range(0, count).filter(usual.and(test)).forEach(found::set);
            return new Match(found, Way.KEYWORD);
        }
    }
}
