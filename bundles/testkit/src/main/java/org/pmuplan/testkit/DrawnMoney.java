package org.pmuplan.testkit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Study;
import org.pmuplan.study.Valued;

/** Prices and weights from the whole documented range, and budgets that a plan just meets or just misses. */
public final class DrawnMoney {

    private static final long LARGEST_CENTS = 1_000_000_000_000L;

    private DrawnMoney() {
    }

    static Draw of(Draw draw, Random random) {
        LongSupplier cents = amounts(random);
        // Mostly cents; else a currency so large that prices have up to 14 decimals.
        int scale = random.nextInt(4) > 0 ? 2 : 3 + random.nextInt(12);
        DoubleSupplier price = () -> BigDecimal.valueOf(cents.getAsLong(), scale).doubleValue();
        Study study = priced(draw, random, price);
        if (draw.seed() % 3 == 1) {
            study = study.toBuilder().costs(study.costs().toBuilder().lines(Stream.of(CostLine.Per.values())
                    .map(per -> new CostLine(per.name(), per, price.getAsDouble(),
                            values(draw.grid().substations().stream(), random, price))).toList()).build()).build();
        }
        if (study.maxCost().isEmpty() && random.nextBoolean()) {
            return draw.with(study);
        }
        Referee referee = new Referee(draw.with(study.toBuilder().maxCost(null).build()));
        List<Plan> plans = referee.allPlans();
        List<Referee.Verdict> optima = random.nextBoolean() ? referee.optima() : List.of();
        BigDecimal cost = (optima.isEmpty() ? referee.judge(plans.get(random.nextInt(plans.size()))) : optima.get(0))
                .cost();
        BigDecimal budget = cost.add(BigDecimal.valueOf(random.nextInt(3) - 1, scale)).max(BigDecimal.ZERO);
        return draw.with(study.toBuilder().maxCost(budget.doubleValue()).build());
    }

    /** For a grid of any size: the draw's own budget of money is dropped. */
    public static Study inCents(Draw draw, Random random) {
        LongSupplier cents = amounts(random);
        return priced(draw, random, () -> cents.getAsLong() / 100.0).toBuilder().maxCost(null).build();
    }

    /** Of any size; or all of one size; or differing by cents only; or the edges of the range. */
    private static LongSupplier amounts(Random random) {
        long size = (long) Math.pow(10, 3 + 9 * random.nextDouble());
        return switch (random.nextInt(4)) {
            case 0 -> () -> (long) Math.pow(10, 12 * random.nextDouble());
            case 1 -> () -> random.nextLong(size);
            case 2 -> () -> size / (1 + random.nextInt(2)) - random.nextInt(4);
            default -> () -> Draw.pick(random, new Long[] {0L, 1L, size, LARGEST_CENTS - 1, LARGEST_CENTS});
        };
    }

    private static Study priced(Draw draw, Random random, DoubleSupplier price) {
        Costs costs = Costs.builder().outage(price.getAsDouble()).concentrator(price.getAsDouble())
                .relay(price.getAsDouble()).devices(Draw.pick(random, DeviceKinds.values()))
                .pmus(IntStream.rangeClosed(0, random.nextInt(2))
                        .mapToObj(model -> PmuModel.of(price.getAsDouble(), 1 + random.nextInt(4))).toList())
                .substations(values(draw.grid().substations().stream(), random, price)).build();
        LongSupplier weight = amounts(random);
        return draw.study().toBuilder().costs(costs).weights(values(draw.grid().buses().stream()
                .filter(bus -> !bus.isFictitious()), random, () -> weight.getAsLong() / 100.0)).build();
    }

    /** For none, about half, or all of the equipment. */
    private static List<Valued> values(Stream<?> equipment, Random random, DoubleSupplier value) {
        int halves = random.nextInt(3);
        return equipment.filter(each -> random.nextInt(2) < halves)
                .map(each -> Valued.of(each.toString(), value.getAsDouble())).toList();
    }
}
