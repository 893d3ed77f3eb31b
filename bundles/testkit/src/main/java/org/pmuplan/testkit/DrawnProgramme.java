package org.pmuplan.testkit;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.study.Bays;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;
import org.pmuplan.study.Survive;

/** A random programme of up to three steps, with any mix of the other options, for the {@link ProgrammeReferee}. */
public final class DrawnProgramme {

    private DrawnProgramme() {
    }

    public static Draw of(long seed) {
        Random random = Draw.random(seed);
        boolean selective = random.nextInt(4) == 0;
        Grid grid = selective ? Draw.grid(random, 3, 3) : Draw.grid(random, 4 + random.nextInt(2), 7);
        List<String> names = List.of("2027", "2028", "2029").subList(0, random.nextInt(8) == 0 ? 1
                : 2 + random.nextInt(2));
        List<LoadedState> states = random.nextBoolean() ? LoadedState.only(grid)
                : dated(DrawnStates.of(grid, random, grid.branches().size() < 3 ? 0 : 1), names, random);
        Draw draw = new Draw(seed, states, Draw.study(random, DrawnStates.joint(states, Study.defaults()), selective)
                .toBuilder().bays(random.nextInt(4) == 0 ? Bays.ALL : Bays.IN_SERVICE).build());
        draw = random.nextInt(8) == 0 ? draw.withContingencies(random) : draw;
        draw = random.nextInt(3) == 0 ? DrawnMoney.of(draw, random) : draw;
        draw = draw.withKeptPlan(random);
        Study.Builder study = draw.study().toBuilder();
        if (random.nextInt(12) == 0) {
            study.survive(Survive.MEASUREMENT_LOSS);
        }
        Referee prices = new Referee(draw);
        study.steps(names.stream().map(name -> step(name, prices, random)).toList());
        addDates(study, draw, names, random);
        return draw.with(study.build());
    }

    private static List<LoadedState> dated(List<LoadedState> states, List<String> names, Random random) {
        List<LoadedState> dated = new ArrayList<>();
        int step = -1;
        for (LoadedState state : states) {
            step = dated.isEmpty() ? step : Math.min(names.size() - 1, step + random.nextInt(3));
            dated.add(new LoadedState(state.name(), state.grid(), state.closed(), step < 0 ? null : names.get(step)));
        }
        return dated;
    }

    /** The money is just what some sites cost, so that limits are often met to the last unit. */
    private static Step step(String name, Referee prices, Random random) {
        long sites = random.nextLong() & prices.allowedSites();
        double money = prices.cost(sites, prices.freeEnds(sites), 0).round(new MathContext(15)).doubleValue();
        return Step.of(name).withMaxCost(random.nextInt(4) == 0 ? null : (Double) money)
                .withMaxSites(random.nextInt(3) == 0 ? (Integer) random.nextInt(4) : null);
    }

    private static void addDates(Study.Builder study, Draw draw, List<String> names, Random random) {
        List<String> buses = draw.grid().buses().stream().filter(bus -> !bus.isFictitious()).map(Bus::id).toList();
        Study drawn = draw.study();
        study.mandatory(drawn.mandatory().and(Draw.some(random, 3, buses)))
                .prohibited(drawn.prohibited().and(dated(Draw.some(random, 2, buses), Item::before, names, random)))
                .criticalLines(drawn.criticalLines().and(Draw.some(random, 3,
                        draw.grid().branches().stream().map(Branch::id).toList())));
        Study undated = study.build();
        ProgrammeReferee.DATED_KEYS.forEach(key -> study.put(key, dated(undated.get(key), Item::by, names, random)));
    }

    private static Selection dated(Selection items, BiFunction<Item, String, Item> date, List<String> names,
            Random random) {
        return new Selection(items.items().stream().map(item -> random.nextInt(5) == 0 ? item
                : date.apply(item, names.get(random.nextInt(names.size())))).toList());
    }
}
