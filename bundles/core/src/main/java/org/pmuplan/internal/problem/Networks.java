package org.pmuplan.internal.problem;

import java.util.function.ObjIntConsumer;
import org.pmuplan.InputException;

/** The networks that a problem's states were read from. {@code core} doesn't know their type. */
public interface Networks {

    /** For states that are grids alone. */
    Networks NONE = (key, reader) -> {
        throw new InputException(key + " needs a network, and a grid alone is none");
    };

    /** @param key the study key that needs them, for an error */
    void forEach(String key, ObjIntConsumer<Object> reader);

    /** Without so many of the first, and counted from there. */
    default Networks from(int first) {
        return (key, reader) -> forEach(key, (network, state) -> {
            if (state >= first) {
                reader.accept(network, state - first);
            }
        });
    }
}
