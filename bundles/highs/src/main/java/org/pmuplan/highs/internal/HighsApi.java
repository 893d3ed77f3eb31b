package org.pmuplan.highs.internal;

/** The part of the HiGHS C API that we call. A {@code solver} is the address that {@link #create} gave. */
interface HighsApi {

    /** What a function returns when it has failed. Zero is success, and one is success with a warning. */
    int FAILED = -1;

    /** Called by HiGHS, on the thread that runs it. */
    interface Observer {

        void onSolution(double[] values);

        /** The bound is negative infinity where HiGHS has none to tell. */
        boolean shouldStop(double bound);
    }

    long create();

    void destroy(long solver);

    /** Returns 0 for a boolean, 1 for an integer, 2 for a real, 3 for a text, or {@link #FAILED}. */
    int optionType(long solver, String option);

    int setBoolean(long solver, String option, boolean value);

    int setInt(long solver, String option, int value);

    int setDouble(long solver, String option, double value);

    int setString(long solver, String option, String value);

    /** Passes a program to minimise, its matrix row by row. */
    int passModel(long solver, double[] costs, double[] columnLower, double[] columnUpper, int[] integrality,
                  double[] rowLower, double[] rowUpper, int[] rowStarts, int[] columns, double[] coefficients);

    int setSolution(long solver, double[] values);

    /** Returns the model's status. */
    int run(long solver, int columns, Observer observer);

    /** Leaves the values alone where HiGHS has no solution. */
    void readSolution(long solver, double[] values);

    /** The bound that the branch and bound has proven. */
    double dualBound(long solver);
}
