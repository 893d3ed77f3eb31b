package org.pmuplan.exact.internal.merge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of chosen columns, as a tree that shares its branches with other sets. */
final class Choice {
    static final Choice NOTHING = new Choice(-1, null, null);

    private final int column;
    private final @Nullable Choice left;
    private final @Nullable Choice right;

    private Choice(int column, @Nullable Choice left, @Nullable Choice right) {
        this.column = column;
        this.left = left;
        this.right = right;
    }

    static Choice of(int column) {
        return new Choice(column, null, null);
    }

    Choice and(Choice other) {
        return this == NOTHING ? other : other == NOTHING ? this : new Choice(-1, this, other);
    }

    boolean[] values(int columns) {
        boolean[] values = new boolean[columns];
        Deque<Choice> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Choice next = waiting.pop();
            if (next.left != null && next.right != null) {
                waiting.push(next.left);
                waiting.push(next.right);
            } else if (next.column >= 0) {
                values[next.column] = true;
            }
        }
        return values;
    }
}
