package org.pmuplan.internal.rules;

import org.pmuplan.internal.model.Equations;
import org.pmuplan.internal.model.Model;

/** One contingency. The index is that of a site, of one of the existing PMUs, or of a branch. */
public record Failure(Kind kind, int index) {

    public static final Failure NONE = new Failure(Kind.NONE, -1);

    /** What fails. */
    public enum Kind { NONE, SITE, PMU, LINE }

    public int lostBranch() {
        return kind == Kind.LINE ? index : Equations.INTACT;
    }

    /** The same in every run, which an enum's hash code is not. */
    @Override
    public int hashCode() {
        return 4 * index + kind.ordinal();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Failure failure && kind == failure.kind && index == failure.index;
    }

    String describe(Model model) {
        return switch (kind) {
            case NONE -> "nothing fails";
            case SITE -> model.sites().get(index).id() + " fails";
            case PMU -> "the PMU at " + model.grid().buses().get(model.existing().pmus().get(index).bus()) + " fails";
            case LINE -> model.grid().branches().get(index) + " is out";
        };
    }
}
