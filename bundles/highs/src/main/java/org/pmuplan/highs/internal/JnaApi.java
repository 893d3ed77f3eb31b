package org.pmuplan.highs.internal;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** HiGHS through JNA, for platforms where our C layer was not compiled. */
final class JnaApi implements HighsApi {

    private static final int ROW_WISE = 2;
    private static final int MINIMISE = 1;
    private static final int SIMPLEX_INTERRUPT = 1;
    private static final int IPM_INTERRUPT = 2;
    private static final int MIP_IMPROVING_SOLUTION = 4;
    private static final int MIP_INTERRUPT = 6;
    private static final int RTLD_LAZY = 1;
    private static final int RTLD_LOCAL_ON_MAC = 4;

    /** The reply is a structure whose first member is the interrupt flag. */
    public interface Relay extends Callback {
        void invoke(int kind, @Nullable Pointer message, Pointer report, @Nullable Pointer reply,
                    @Nullable Pointer context);
    }

    private final NativeLibrary library;

    JnaApi(Path highs) {
        // JNA would make the symbols global, and another copy of HiGHS in this process would then bind to them.
        int local = Platform.isMac() ? RTLD_LAZY | RTLD_LOCAL_ON_MAC : RTLD_LAZY;
        library = NativeLibrary.getInstance(highs.toString(),
                Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, local));
    }

    @Override
    public long create() {
        return Pointer.nativeValue(library.getFunction("Highs_create").invokePointer(new Object[0]));
    }

    @Override
    public void destroy(long solver) {
        library.getFunction("Highs_destroy").invokeVoid(new Object[] {new Pointer(solver)});
    }

    @Override
    public int optionType(long solver, String option) {
        int[] type = new int[1];
        return call("Highs_getOptionType", solver, option, type) == FAILED ? FAILED : type[0];
    }

    @Override
    public int setBoolean(long solver, String option, boolean value) {
        return call("Highs_setBoolOptionValue", solver, option, value ? 1 : 0);
    }

    @Override
    public int setInt(long solver, String option, int value) {
        return call("Highs_setIntOptionValue", solver, option, value);
    }

    @Override
    public int setDouble(long solver, String option, double value) {
        return call("Highs_setDoubleOptionValue", solver, option, value);
    }

    @Override
    public int setString(long solver, String option, String value) {
        return call("Highs_setStringOptionValue", solver, option, value);
    }

    @Override
    public int passModel(long solver, double[] costs, double[] columnLower, double[] columnUpper, int[] integrality,
                         double[] rowLower, double[] rowUpper, int[] rowStarts, int[] columns, double[] coefficients) {
        return call("Highs_passMip", solver, costs.length, rowLower.length, columns.length, ROW_WISE, MINIMISE, 0.0,
                costs, columnLower, columnUpper, rowLower, rowUpper, rowStarts, columns, coefficients, integrality);
    }

    @Override
    public int setSolution(long solver, double[] values) {
        return call("Highs_setSolution", solver, values, null, null, null);
    }

    @Override
    public int run(long solver, int columns, Observer observer) {
        Relay relay = (kind, message, report, reply, context) -> {
            if (kind == MIP_IMPROVING_SOLUTION) {
                observer.onSolution(item(report, "mip_solution").getDoubleArray(0, columns));
            } else if (reply != null) {
                double bound = kind == MIP_INTERRUPT
                        ? item(report, "mip_dual_bound").getDouble(0) : Double.NEGATIVE_INFINITY;
                reply.setInt(0, observer.shouldStop(bound) ? 1 : 0);
            }
        };
        call("Highs_setCallback", solver, relay, null);
        for (int kind : new int[] {SIMPLEX_INTERRUPT, IPM_INTERRUPT, MIP_IMPROVING_SOLUTION, MIP_INTERRUPT}) {
            call("Highs_startCallback", solver, kind);
        }
        call("Highs_run", solver);
        // JNA frees the callback's native stub once the callback is garbage.
        Reference.reachabilityFence(relay);
        return call("Highs_getModelStatus", solver);
    }

    @Override
    public void readSolution(long solver, double[] values) {
        call("Highs_getSolution", solver, values, null, null, null);
    }

    @Override
    public double dualBound(long solver) {
        double[] bound = new double[1];
        return call("Highs_getDoubleInfoValue", solver, "mip_dual_bound", bound) == 0
                ? bound[0] : Double.NEGATIVE_INFINITY;
    }

    private Pointer item(Pointer report, String name) {
        return library.getFunction("Highs_getCallbackDataOutItem").invokePointer(new Object[] {report, name});
    }

    private int call(String function, long solver, @Nullable Object... rest) {
        Object[] arguments = new Object[rest.length + 1];
        arguments[0] = new Pointer(solver);
        System.arraycopy(rest, 0, arguments, 1, rest.length);
        return library.getFunction(function).invokeInt(arguments);
    }
}
