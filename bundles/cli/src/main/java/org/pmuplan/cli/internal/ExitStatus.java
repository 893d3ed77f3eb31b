package org.pmuplan.cli.internal;

/** What scripts may rely on. */
final class ExitStatus {

    static final int OK = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_MET = 3;

    private ExitStatus() {
    }
}
