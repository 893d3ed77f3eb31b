package org.pmuplan.cases;

import com.powsybl.iidm.network.Network;
import java.nio.file.Path;
import java.util.List;

/** A network, with what its reader has to say about it. */
public final class LoadedCase {

    private final Network network;
    private final List<String> notes;
    private final List<Path> files;

    LoadedCase(Network network, List<String> notes, List<Path> files) {
        this.network = network;
        this.notes = List.copyOf(notes);
        this.files = List.copyOf(files);
    }

    public Network network() {
        return network;
    }

    /** What was mended, assumed or left out. The network's property {@code pmuplan.notes} has them too, one a line. */
    public List<String> notes() {
        return notes;
    }

    /** The files that the network came from, which no output may replace. */
    public List<Path> files() {
        return files;
    }
}
