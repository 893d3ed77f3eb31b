package org.pmuplan.matpower.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The operators and the few pure functions that case files use to convert their units. */
final class Arithmetic {

    private static final Set<String> LOGICAL = Set.of("==", "~=", "!=", "<", "<=", ">", ">=", "&", "&&", "|", "||",
            "not", "isinf", "isnan");

    private final Budget budget;

    Arithmetic(Budget budget) {
        this.budget = budget;
    }

    Matrix operate(String operator, List<Matrix> operands) {
        Matrix left = operands.get(0);
        Matrix right = operands.get(operands.size() - 1);
        if (operator.equals(":")) {
            return range(scalar(left), operands.size() == 3 ? scalar(operands.get(1)) : 1, scalar(right));
        }
        if (operands.size() == 1) {
            return call(operator, operands);
        }
        if (operator.equals("*") && !left.isScalar() && !right.isScalar() || operator.equals("/") && !right.isScalar()
                || operator.equals("^") && !(left.isScalar() && right.isScalar())) {
            throw new NotData("it uses matrix algebra");
        }
        int rows = common(left.rows(), right.rows());
        int columns = common(left.columns(), right.columns());
        double[] cells = budget.allocate(rows, columns);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = binary(operator, spread(left, i / columns, i % columns),
                    spread(right, i / columns, i % columns));
        }
        return new Matrix(rows, columns, cells).asLogical(LOGICAL.contains(operator));
    }

    private static int common(int left, int right) {
        if (left != right && left != 1 && right != 1) {
            throw new NotData("the sizes of two matrices don't agree");
        }
        return left == 1 ? right : left;
    }

    private static double spread(Matrix matrix, int row, int column) {
        return matrix.get(row % matrix.rows(), column % matrix.columns());
    }

    private static double binary(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*", ".*" -> a * b;
            case "/", "./" -> a / b;
            case "^", ".^" -> StrictMath.pow(a, b);
            case "==" -> truth(a == b);
            case "~=", "!=" -> truth(a != b);
            case "<" -> truth(a < b);
            case "<=" -> truth(a <= b);
            case ">" -> truth(a > b);
            case ">=" -> truth(a >= b);
            case "&", "&&" -> truth(a != 0 && b != 0);
            case "|", "||" -> truth(a != 0 || b != 0);
            default -> throw new NotData("it uses the operator " + operator);
        };
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private Matrix range(double from, double step, double to) {
        double[] cells = budget.allocate(1, step == 0 ? 0 : (long) Math.max(0, (to - from) / step + 1 + 1e-10));
        Arrays.setAll(cells, i -> from + i * step);
        return new Matrix(1, cells.length, cells);
    }

    Matrix call(String function, List<Matrix> arguments) {
        if (arguments.isEmpty()) {
            return constant(function);
        }
        Matrix first = arguments.get(0);
        Matrix last = arguments.get(arguments.size() - 1);
        budget.spend(first.cells.length);
        return switch (function + "/" + arguments.size()) {
            case "zeros/1", "zeros/2" -> filled(scalar(first), scalar(last), 0);
            case "ones/1", "ones/2" -> filled(scalar(first), scalar(last), 1);
            case "size/2" -> Matrix.of(scalar(last) == 1 ? first.rows() : scalar(last) == 2 ? first.columns() : 1);
            case "length/1" -> Matrix.of(first.cells.length == 0 ? 0 : Math.max(first.rows(), first.columns()));
            case "numel/1" -> Matrix.of(first.cells.length);
            case "transpose/1" -> first.transposed();
            case "find/1" -> find(first);
            default -> {
                if (arguments.size() > 1 || first.cells.length == 0 && !function.equals("negate")) {
                    throw unknown(function);
                }
                double[] cells = budget.allocate(first.rows(), first.columns());
                Arrays.setAll(cells, i -> unary(function, first.cells[i]));
                yield new Matrix(first.rows(), first.columns(), cells).asLogical(LOGICAL.contains(function));
            }
        };
    }

    private static Matrix constant(String name) {
        return switch (name) {
            case "Inf", "inf" -> Matrix.of(Double.POSITIVE_INFINITY);
            case "NaN", "nan" -> Matrix.of(Double.NaN);
            case "pi" -> Matrix.of(Math.PI);
            case "eps" -> Matrix.of(Math.ulp(1.0));
            case "true", "false" -> Matrix.of(truth(name.equals("true"))).asLogical(true);
            default -> throw unknown(name);
        };
    }

    private static double unary(String function, double x) {
        return switch (function) {
            case "negate" -> -x;
            case "not" -> truth(x == 0);
            case "isinf" -> truth(Double.isInfinite(x));
            case "isnan" -> truth(Double.isNaN(x));
            case "abs" -> Math.abs(x);
            case "sqrt" -> Math.sqrt(x);
            case "exp" -> StrictMath.exp(x);
            case "log" -> StrictMath.log(x);
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "asin" -> StrictMath.asin(x);
            case "acos" -> StrictMath.acos(x);
            case "atan" -> StrictMath.atan(x);
            default -> throw unknown(function);
        };
    }

    private static NotData unknown(String name) {
        return new NotData("it needs '" + Script.shortened(name) + "', and pmuplan runs no code");
    }

    private Matrix filled(double rows, double columns, double value) {
        int height = (int) Math.max(0, rows);
        int width = (int) Math.max(0, columns);
        double[] cells = budget.allocate(height, width);
        Arrays.fill(cells, value);
        return new Matrix(height, width, cells);
    }

    /** The positions of what isn't zero, counted from 1 down each column. */
    static Matrix find(Matrix mask) {
        double[] byColumn = mask.transposed().cells;
        double[] found = IntStream.range(0, byColumn.length).filter(i -> byColumn[i] != 0)
                .mapToDouble(i -> i + 1).toArray();
        return mask.rows() == 1 ? new Matrix(1, found.length, found) : new Matrix(found.length, 1, found);
    }

    private static double scalar(Matrix matrix) {
        if (!matrix.isScalar()) {
            throw new NotData("a matrix stands where one number belongs");
        }
        return matrix.cells[0];
    }
}
