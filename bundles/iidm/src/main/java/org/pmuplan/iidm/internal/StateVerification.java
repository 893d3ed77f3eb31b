package org.pmuplan.iidm.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bus;
import org.pmuplan.iidm.PlanVerifier;
import org.pmuplan.iidm.internal.numerics.StateVerifier;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.State;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;

/** Verifies a plan in each of its states. */
final class StateVerification {
    private static final String ON_ERRORS = StudyKeys.INSTRUMENTS.name() + ": ";

    private StateVerification() {
    }

    /** One verdict on each plan, in the states of its own problem. The networks are gone through once for all. */
    static List<Verification> of(PlanVerifier verifier, Translation loaded, PlacementResult result, List<Check> plans,
            Monitor monitor) {
        List<List<Verification>> verdicts = plans.stream().<List<Verification>>map(any -> new ArrayList<>()).toList();
        loaded.readAgain(Numerics.keyIn(loaded.study()).orElseThrow(), (network, index) -> {
            for (int place = 0; place < plans.size(); place++) {
                Check plan = plans.get(place);
                int state = index - plan.model().era().firstState();
                if (state >= 0 && state < plan.states().size()) {
                    if (monitor.cancelled() && verdicts.stream().anyMatch(own -> !own.isEmpty())) {
                        throw new CancellationException();
                    }
                    verdicts.get(place).add(verifier instanceof StateVerifier ours
                            ? ours.verify(network, plan.model().stateModels().get(state), plan, monitor)
                            : verifier.verify(network, alone(result, plan, loaded.states().get(index)), monitor));
                }
            }
            return index;
        });
        return IntStream.range(0, plans.size()).mapToObj(place -> worst(plans.get(place).model(), verdicts.get(place)))
                .toList();
    }

    /** The worst state's verdict: a failed one, or else the one that suffers most from noise. */
    private static Verification worst(Model model, List<Verification> all) {
        List<String> names = model.states().stream().map(State::name).toList();
        Verification worst = Collections.max(all, Comparator.comparing((Verification each) -> !each.observable())
                .thenComparingDouble(each -> each.noise().isEmpty() ? 0 : each.noise().get(0).factor()));
        if (all.size() == 1) {
            return worst;
        }
        List<String> failed = IntStream.range(0, all.size()).filter(state -> !all.get(state).observable())
                .mapToObj(names::get).toList();
        List<String> notes = new ArrayList<>(List.of("Each of the " + all.size() + " states was verified"
                + (failed.isEmpty() ? "" : ", and " + Words.list(failed) + " failed") + ". These are the figures of "
                + names.get(all.indexOf(worst)) + ", the worst."));
        worst.notes().stream().filter(note -> !note.startsWith(ON_ERRORS)).forEach(notes::add);
        notes.addAll(notesOnErrors(all, names));
        // The result's grid may give a computed id to another bus.
        Map<String, String> labels = model.states().get(all.indexOf(worst)).grid().buses().stream()
                .collect(Collectors.toMap(Bus::id, Bus::label, (one, other) -> one));
        UnaryOperator<String> label = id -> labels.getOrDefault(id, id);
        return withWorstErrors(worst.toBuilder(), model, all, names).notes(notes)
                .failures(all.stream().mapToInt(Verification::failures).sum())
                .darkBuses(worst.darkBuses().stream().map(label).toList())
                .defeatedBuses(worst.defeatedBuses().stream().map(label).toList()).noise(worst.noise().stream()
                        .map(bus -> new Verification.Amplification(label.apply(bus.bus()), bus.factor())).toList())
                .build();
    }

    /** The errors come from all states, so all states' notes on them count. */
    private static List<String> notesOnErrors(List<Verification> all, List<String> names) {
        Map<String, List<String>> statesByNote = new LinkedHashMap<>();
        IntStream.range(0, all.size()).forEach(state -> all.get(state).notes().stream()
                .filter(note -> note.startsWith(ON_ERRORS))
                .forEach(note -> statesByNote.computeIfAbsent(note, any -> new ArrayList<>()).add(names.get(state))));
        return statesByNote.entrySet().stream().map(note -> note.getValue().size() == all.size() ? note.getKey()
                : ON_ERRORS + "in " + Words.list(note.getValue()) + ", " + note.getKey().substring(ON_ERRORS.length()))
                .toList();
    }

    /** By the buses of the joint grid. One that some state doesn't recover has none. */
    private static Verification.Builder withWorstErrors(Verification.Builder verdict, Model model,
                                                        List<Verification> all, List<String> names) {
        Map<String, Double> errors = new LinkedHashMap<>();
        Map<String, String> when = new LinkedHashMap<>();
        Set<String> lost = new HashSet<>();
        for (StateModel state : model.stateModels()) {
            Verification own = all.get(state.index());
            String name = names.get(state.index());
            Set<String> dark = Set.copyOf(own.darkBuses());
            state.realBuses().stream().forEach(bus -> {
                String id = state.grid().buses().get(bus).id();
                String jointId = model.grid().buses().get(state.jointBus(bus)).id();
                Double error = own.errorPercent().get(id);
                if (dark.contains(id)) {
                    lost.add(jointId);
                } else if (error != null && error > errors.getOrDefault(jointId, -1.0)) {
                    errors.put(jointId, error);
                    when.put(jointId, own.errorWhen().getOrDefault(id, "nothing fails") + ", in " + name);
                }
            });
        }
        errors.keySet().removeAll(lost);
        when.keySet().removeAll(lost);
        return verdict.errorPercent(errors).errorWhen(when);
    }

    /** Another maker's verifier knows of one network, whose buses and branches are those of the result's grid. */
    private static PlacementResult alone(PlacementResult result, Check plan, LoadedState state) {
        Model whole = plan.model();
        if (plan == result.assessment() && whole.grid() == whole.states().get(0).grid()) {
            return result;
        }
        Model alone = whole.alone(state.grid());
        return PlacementResult.builder(alone, alone.assess(alone.measuring(whole.bays(plan.plan())))).build();
    }
}
