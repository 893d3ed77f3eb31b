package org.pmuplan.iidm;

import com.powsybl.iidm.network.Network;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One switching state of a grid: a network, or one of its variants. */
public final class NetworkState {
    private final Network network;
    private final @Nullable String variantId;
    private final @Nullable String name;
    private final @Nullable String fromStep;

    private NetworkState(Network network, @Nullable String variantId, @Nullable String name,
            @Nullable String fromStep) {
        this.network = network;
        this.variantId = variantId;
        this.name = name;
        this.fromStep = fromStep;
    }

    /** The variant that the {@link RunOptions} name, or else the working one. */
    public static NetworkState of(Network network) {
        return new NetworkState(network, null, null, null);
    }

    public static NetworkState of(Network network, String variantId) {
        return new NetworkState(network, variantId, null, null);
    }

    public static List<NetworkState> ofNetworks(Collection<? extends Network> networks) {
        return networks.stream().map(NetworkState::of).toList();
    }

    public static List<NetworkState> ofVariants(Network network, Collection<String> variantIds) {
        return variantIds.stream().map(id -> of(network, id)).toList();
    }

    public NetworkState withName(String newName) {
        return new NetworkState(network, variantId, newName, fromStep);
    }

    /** A state that the grid has from this step of a programme on, in place of all earlier ones. */
    public NetworkState fromStep(String step) {
        return new NetworkState(network, variantId, name, step);
    }

    /** Empty for a state that the grid has today. */
    public Optional<String> fromStep() {
        return Optional.ofNullable(fromStep);
    }

    public Network network() {
        return network;
    }

    public Optional<String> variantId() {
        return Optional.ofNullable(variantId);
    }

    /** By default the variant's id, or else the network's. Results number the states that share a name. */
    public String name() {
        return name != null ? name : variantId().orElse(network.getId());
    }
}
