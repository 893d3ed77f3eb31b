package org.pmuplan.highs.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** HiGHS through our own C layer, which loads faster than JNA. */
final class JniApi implements HighsApi {

    JniApi(Path layer, Path highs) {
        System.load(layer.toString());
        Charset fileNames = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
        String complaint = open((highs + "\0").getBytes(fileNames), Observer.class);
        if (complaint != null) {
            throw new UnsatisfiedLinkError(complaint);
        }
    }

    private static native @Nullable String open(byte[] path, Class<Observer> observer);

    @Override
    public native long create();

    @Override
    public native void destroy(long solver);

    @Override
    public native int optionType(long solver, String option);

    @Override
    public native int setBoolean(long solver, String option, boolean value);

    @Override
    public native int setInt(long solver, String option, int value);

    @Override
    public native int setDouble(long solver, String option, double value);

    @Override
    public native int setString(long solver, String option, String value);

    @Override
    public native int passModel(long solver, double[] costs, double[] columnLower, double[] columnUpper,
                                int[] integrality, double[] rowLower, double[] rowUpper, int[] rowStarts,
                                int[] columns, double[] coefficients);

    @Override
    public native int setSolution(long solver, double[] values);

    @Override
    public native int run(long solver, int columns, Observer observer);

    @Override
    public native void readSolution(long solver, double[] values);

    @Override
    public native double dualBound(long solver);
}
