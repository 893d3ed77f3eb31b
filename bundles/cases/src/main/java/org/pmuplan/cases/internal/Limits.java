package org.pmuplan.cases.internal;

import org.pmuplan.InputException;

/** Bounds on what a case may ask of the machine, each far above real grids. {@code docs/networks.md} states them. */
final class Limits {

    static final long MIB = 1 << 20;
    static final long LARGEST = 4096 * MIB;
    /** For the formats that are read as one text. */
    static final long LARGEST_TEXT = 256 * MIB;
    static final int MOST_INFLATION = 200;
    /** Up to this size, a file may unpack to any multiple of itself. */
    static final long FREE_INFLATION = 32 * MIB;
    static final int MOST_FILES = 10_000;
    static final int DEEPEST_PACKING = 5;
    static final int DEEPEST_FOLDER = 16;
    static final int DEEPEST_XML = 100;

    private Limits() {
    }

    static InputException exceeded(String place, String what, String limit) {
        return new InputException(place + ": " + what + " beyond the limit of " + limit);
    }

    static void requireSize(String place, long size, long largest) {
        if (size > largest) {
            throw exceeded(place, "its size is", largest / MIB + " MiB");
        }
    }

    static InputException outOfMemory(String place) {
        long heap = Runtime.getRuntime().maxMemory() / MIB;
        return new InputException(place + ": out of memory while reading it. Java may use " + heap + " MiB; give it"
                + " more with its option -Xmx, as in JAVA_OPTS=-Xmx" + (heap / 256 + 2) + "g");
    }
}
