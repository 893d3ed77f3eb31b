package org.pmuplan.verification.internal;

/** No load flow can serve as the true state. The message is a clause that says why. */
final class NoLoadFlowException extends Exception {
    private static final long serialVersionUID = 1L;

    NoLoadFlowException(String reason) {
        super(reason);
    }
}
