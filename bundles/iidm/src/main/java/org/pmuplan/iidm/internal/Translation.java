package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Network;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.pmuplan.InputException;
import org.pmuplan.grid.Grid;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.iidm.extension.InstalledDevices;
import org.pmuplan.internal.protection.Protection;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.study.Bays;
import org.pmuplan.study.Study;

/**
 * The states of one run as grids. It holds on to a network only where that is the single state, and its admittances
 * are needed.
 */
final class Translation {

    private final List<LoadedState> states;
    private Study study;
    private Iterable<Variant> sources;
    private long nanos;

    private Translation(List<LoadedState> states, Study study, Iterable<Variant> sources) {
        this.states = states;
        this.study = study;
        this.sources = sources;
    }

    static Translation of(Iterable<NetworkState> given, Study study, RunOptions options) {
        Iterable<Variant> all = () -> StreamSupport.stream(given.spliterator(), false)
                .map(state -> variant(state, options)).iterator();
        Translation translation = new Translation(new ArrayList<>(), study, all);
        // Not a for loop, whose variable would keep each network alive while the next is read.
        given.forEach(state -> translation.add(state, variant(state, options), all));
        if (translation.states.isEmpty()) {
            throw new InputException("there is no network to plan for: the list of states is empty");
        }
        return translation;
    }

    private void add(NetworkState state, Variant variant, Iterable<Variant> all) {
        long began = System.nanoTime();
        Log.phase(Translation.class, "translating the network {}", state.network().getId());
        UnappliedStatements.refuseWhatDependsOnThem(study, state.network());
        sources = states.isEmpty() && Numerics.mayReadAgain(study) ? List.of(variant) : all;
        study = variant.read(network -> {
            states.add(load(network, state));
            return InstalledDevices.addTo(study, network);
        });
        nanos += System.nanoTime() - began;
    }

    private static Variant variant(NetworkState state, RunOptions options) {
        return Variant.of(state.network(), state.variantId().or(options::variantId));
    }

    private LoadedState load(Network network, NetworkState state) {
        GridLoader loader = new GridLoader(network);
        Grid grid = Protection.isNeededBy(study) ? loader.grid().withAttachment(loader.switchgear()) : loader.grid();
        return new LoadedState(unusedName(state.name()),
                ElementTypes.note(network, study).map(grid::withNote).orElse(grid),
                study.bays() == Bays.ALL ? loader.withOpenBranches() : null, state.fromStep().orElse(null));
    }

    private String unusedName(String wanted) {
        Set<String> taken = states.stream().map(LoadedState::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = states.size() + 1; taken.contains(name); number++) {
            name = wanted + " #" + number;
        }
        return name;
    }

    List<LoadedState> states() {
        return states;
    }

    /** With the devices that the networks record. */
    Study study() {
        return study;
    }

    /** Spent translating, and not waiting for the caller's iterable. */
    double seconds() {
        return nanos / 1e9;
    }

    /** Goes through the networks once more, each with the index of its state. */
    <T> List<T> readAgain(String key, BiFunction<Network, Integer, T> reader) {
        Iterator<Variant> networks = sources.iterator();
        List<T> results = new ArrayList<>();
        for (LoadedState state : states) {
            if (!networks.hasNext()) {
                throw new InputException(key + " goes through the states again, but "
                        + state.name() + " is gone");
            }
            results.add(networks.next().read(network -> reader.apply(network, results.size())));
        }
        return results;
    }

    /** For a row of a comparison, which is not charged for the grids that all rows share. */
    Translation with(Study other) {
        return new Translation(states, other, sources);
    }
}
