package org.pmuplan.matpower.text;

import java.util.List;
import java.util.Map;

/** A parsed MATLAB expression. */
sealed interface Expression {

    record Numeral(double value) implements Expression {
    }

    record Quoted(String text) implements Expression {
    }

    /** A variable or function; also the {@code :} and {@code end} of a subscript. */
    record Name(String name) implements Expression {
    }

    record Field(Expression owner, String name) implements Expression {
    }

    /** Subscripts or a call: MATLAB writes both alike. */
    record Indexed(Expression target, List<Expression> arguments, boolean braces) implements Expression {
    }

    record Operation(String operator, List<Expression> operands) implements Expression {
    }

    /** Valid syntax whose value is never worked out. */
    record Opaque(String what, List<Expression> parts) implements Expression {
    }

    /**
     * What stands in brackets or braces. Plain numbers, nearly all of a case, are packed in {@code numbers}; the other
     * cells are in {@code others} under their position.
     */
    record Table(boolean braces, double[] numbers, Map<Integer, Expression> others, int[] rowEnds, int[] rowLines)
            implements Expression {
    }
}
