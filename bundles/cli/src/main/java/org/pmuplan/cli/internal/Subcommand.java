package org.pmuplan.cli.internal;

import picocli.CommandLine.Model.CommandSpec;

/** One command, with picocli's annotations for its options. */
interface Subcommand {

    /** For options that annotations cannot declare. */
    default void addOptions(CommandSpec spec) {
    }

    /** Returns the exit status. */
    int run();
}
