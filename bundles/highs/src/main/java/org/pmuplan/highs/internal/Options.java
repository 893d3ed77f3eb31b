package org.pmuplan.highs.internal;

import java.util.Locale;
import java.util.Map;
import org.pmuplan.InputException;

/** Sets the options of one solve. */
final class Options {

    private static final int BOOLEAN = 0;
    private static final int INTEGER = 1;
    private static final int REAL = 2;

    private Options() {
    }

    static void apply(HighsApi api, long solver, double seconds, Map<String, String> tuning) {
        api.setBoolean(solver, "output_flag", false);
        api.setInt(solver, "threads", 1);
        api.setDouble(solver, "mip_rel_gap", 0);
        api.setDouble(solver, "time_limit", seconds);
        // With this on, HiGHS 1.12 has called a cover of 1,537 columns optimal where one of 1,536 exists.
        api.setBoolean(solver, "mip_detect_symmetry", false);
        tuning.forEach((name, value) -> {
            // HiGHS fails when the count changes between solves, and its own threads could not call back into Java.
            if (name.equals("threads") && !value.strip().equals("1")) {
                throw new InputException("the HiGHS option threads must stay 1; run several solves at once instead");
            }
            if (set(api, solver, name, value.strip()) == HighsApi.FAILED) {
                throw new InputException("the HiGHS option " + name + " cannot be '" + value + "'");
            }
        });
    }

    /** Parses in Java, since HiGHS would read numbers by the locale and take any word for zero. */
    private static int set(HighsApi api, long solver, String name, String value) {
        try {
            return switch (api.optionType(solver, name)) {
                case HighsApi.FAILED -> throw new InputException("HiGHS has no option " + name);
                case BOOLEAN -> switch (value.toLowerCase(Locale.ROOT)) {
                    case "true", "on", "1" -> api.setBoolean(solver, name, true);
                    case "false", "off", "0" -> api.setBoolean(solver, name, false);
                    default -> HighsApi.FAILED;
                };
                case INTEGER -> api.setInt(solver, name, Integer.parseInt(value));
                case REAL -> {
                    double real = Double.parseDouble(value.replaceFirst("(?i)inf$", "Infinity"));
                    yield Double.isNaN(real) ? HighsApi.FAILED : api.setDouble(solver, name, real);
                }
                default -> api.setString(solver, name, value);
            };
        } catch (NumberFormatException e) {
            return HighsApi.FAILED;
        }
    }
}
