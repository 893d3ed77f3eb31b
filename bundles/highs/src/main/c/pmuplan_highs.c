/*
 * The native methods of JniApi. Each forwards to one function of the HiGHS C API.
 *
 * HiGHS is opened by its path instead of being linked: the dynamic linker matches libraries by name, and would bind an
 * updated bundle to the previous bundle's HiGHS.
 */
#include <dlfcn.h>
#include <jni.h>
#include <stdint.h>

#define METHOD(type, name) JNIEXPORT type JNICALL Java_org_pmuplan_highs_internal_JniApi_##name
#define SOLVER(handle) ((void *) (intptr_t) (handle))
#define UNUSED __attribute__((unused))

enum { FAILED = -1, ROW_WISE = 2, MINIMISE = 1 };
enum { SIMPLEX_INTERRUPT = 1, IPM_INTERRUPT = 2, MIP_IMPROVING_SOLUTION = 4, MIP_INTERRUPT = 6 };

/* The reply is a structure whose first member is the interrupt flag. */
typedef void (*Callback)(int kind, const char *message, const void *report, int *reply, void *context);

static struct {
    void *(*create)(void);
    void (*destroy)(void *);
    int (*getOptionType)(const void *, const char *, int *);
    int (*setBoolOptionValue)(void *, const char *, int);
    int (*setIntOptionValue)(void *, const char *, int);
    int (*setDoubleOptionValue)(void *, const char *, double);
    int (*setStringOptionValue)(void *, const char *, const char *);
    int (*passMip)(void *, int, int, int, int, int, double, const double *, const double *, const double *,
                   const double *, const double *, const int *, const int *, const double *, const int *);
    int (*setSolution)(void *, const double *, const double *, const double *, const double *);
    int (*setCallback)(void *, Callback, void *);
    int (*startCallback)(void *, int);
    const void *(*getCallbackDataOutItem)(const void *, const char *);
    int (*run)(void *);
    int (*getModelStatus)(const void *);
    int (*getSolution)(const void *, double *, double *, double *, double *);
    int (*getDoubleInfoValue)(const void *, const char *, double *);
} highs;

static jmethodID on_solution;
static jmethodID should_stop;

#define BIND(name) (*(void **) &highs.name = dlsym(library, "Highs_" #name))

/* Returns the loader's complaint, or null. The library stays open: an abandoned solve may outlive its bundle. */
METHOD(jstring, open)(JNIEnv *env, jclass type UNUSED, jbyteArray path, jclass observer) {
    on_solution = (*env)->GetMethodID(env, observer, "onSolution", "([D)V");
    should_stop = on_solution ? (*env)->GetMethodID(env, observer, "shouldStop", "(D)Z") : NULL;
    jbyte *file = should_stop ? (*env)->GetByteArrayElements(env, path, NULL) : NULL;
    if (!file) {
        return NULL;
    }
    void *library = dlopen((const char *) file, RTLD_NOW | RTLD_LOCAL);
    int bound = library && BIND(create) && BIND(destroy) && BIND(getOptionType) && BIND(setBoolOptionValue)
        && BIND(setIntOptionValue) && BIND(setDoubleOptionValue) && BIND(setStringOptionValue) && BIND(passMip)
        && BIND(setSolution) && BIND(setCallback) && BIND(startCallback) && BIND(getCallbackDataOutItem) && BIND(run)
        && BIND(getModelStatus) && BIND(getSolution) && BIND(getDoubleInfoValue);
    jstring complaint = bound ? NULL : (*env)->NewStringUTF(env, dlerror());
    (*env)->ReleaseByteArrayElements(env, path, file, JNI_ABORT);
    return complaint;
}

METHOD(jlong, create)(JNIEnv *env UNUSED, jobject self UNUSED) {
    return (jlong) (intptr_t) highs.create();
}

METHOD(void, destroy)(JNIEnv *env UNUSED, jobject self UNUSED, jlong solver) {
    highs.destroy(SOLVER(solver));
}

/* Runs the statement with `text` holding the Java string, unless the JVM is out of memory. */
#define WITH_TEXT(text, string, statement) do { \
        const char *text = (*env)->GetStringUTFChars(env, string, NULL); \
        if (text) { \
            statement; \
            (*env)->ReleaseStringUTFChars(env, string, text); \
        } \
    } while (0)

METHOD(jint, optionType)(JNIEnv *env, jobject self UNUSED, jlong solver, jstring option) {
    int status = FAILED;
    int type = FAILED;
    WITH_TEXT(name, option, status = highs.getOptionType(SOLVER(solver), name, &type));
    return status == FAILED ? FAILED : type;
}

METHOD(jint, setBoolean)(JNIEnv *env, jobject self UNUSED, jlong solver, jstring option, jboolean value) {
    int status = FAILED;
    WITH_TEXT(name, option, status = highs.setBoolOptionValue(SOLVER(solver), name, value));
    return status;
}

METHOD(jint, setInt)(JNIEnv *env, jobject self UNUSED, jlong solver, jstring option, jint value) {
    int status = FAILED;
    WITH_TEXT(name, option, status = highs.setIntOptionValue(SOLVER(solver), name, value));
    return status;
}

METHOD(jint, setDouble)(JNIEnv *env, jobject self UNUSED, jlong solver, jstring option, jdouble value) {
    int status = FAILED;
    WITH_TEXT(name, option, status = highs.setDoubleOptionValue(SOLVER(solver), name, value));
    return status;
}

METHOD(jint, setString)(JNIEnv *env, jobject self UNUSED, jlong solver, jstring option, jstring value) {
    int status = FAILED;
    WITH_TEXT(name, option, WITH_TEXT(text, value, status = highs.setStringOptionValue(SOLVER(solver), name, text)));
    return status;
}

METHOD(jint, passModel)(JNIEnv *env, jobject self UNUSED, jlong solver, jdoubleArray costs, jdoubleArray columnLower,
                        jdoubleArray columnUpper, jintArray integrality, jdoubleArray rowLower, jdoubleArray rowUpper,
                        jintArray rowStarts, jintArray columns, jdoubleArray coefficients) {
    enum { ARRAYS = 9 };
    jarray arrays[ARRAYS] = {
        costs, columnLower, columnUpper, rowLower, rowUpper, rowStarts, columns, coefficients, integrality
    };
    int columnCount = (*env)->GetArrayLength(env, costs);
    int rowCount = (*env)->GetArrayLength(env, rowLower);
    int entryCount = (*env)->GetArrayLength(env, columns);
    void *data[ARRAYS];
    int held = 0;
    while (held < ARRAYS && (data[held] = (*env)->GetPrimitiveArrayCritical(env, arrays[held], NULL))) {
        held++;
    }
    int status = held < ARRAYS ? FAILED : highs.passMip(SOLVER(solver), columnCount, rowCount, entryCount, ROW_WISE,
        MINIMISE, 0, data[0], data[1], data[2], data[3], data[4], data[5], data[6], data[7], data[8]);
    while (held-- > 0) {
        (*env)->ReleasePrimitiveArrayCritical(env, arrays[held], data[held], JNI_ABORT);
    }
    return status;
}

METHOD(jint, setSolution)(JNIEnv *env, jobject self UNUSED, jlong solver, jdoubleArray values) {
    jdouble *data = (*env)->GetDoubleArrayElements(env, values, NULL);
    if (!data) {
        return FAILED;
    }
    int status = highs.setSolution(SOLVER(solver), data, NULL, NULL, NULL);
    (*env)->ReleaseDoubleArrayElements(env, values, data, JNI_ABORT);
    return status;
}

typedef struct {
    JNIEnv *env;
    jobject observer;
    jsize columns;
} Run;

static void report_solution(const Run *run, const double *solution) {
    JNIEnv *env = run->env;
    jdoubleArray values = solution ? (*env)->NewDoubleArray(env, run->columns) : NULL;
    if (values) {
        (*env)->SetDoubleArrayRegion(env, values, 0, run->columns, solution);
        (*env)->CallVoidMethod(env, run->observer, on_solution, values);
        (*env)->DeleteLocalRef(env, values);
    }
}

/* HiGHS runs on one thread, so this is the thread that called run. A pending Java exception ends the solve. */
static void relay(int kind, const char *message UNUSED, const void *report, int *reply, void *context) {
    const Run *run = context;
    JNIEnv *env = run->env;
    int failed = (*env)->ExceptionCheck(env);
    if (kind == MIP_IMPROVING_SOLUTION) {
        if (!failed) {
            report_solution(run, highs.getCallbackDataOutItem(report, "mip_solution"));
        }
    } else if (reply) {
        const double *bound = kind == MIP_INTERRUPT ? highs.getCallbackDataOutItem(report, "mip_dual_bound") : NULL;
        *reply = failed || (*env)->CallBooleanMethod(env, run->observer, should_stop, bound ? *bound : -__builtin_inf());
    }
}

METHOD(jint, run)(JNIEnv *env, jobject self UNUSED, jlong solver, jint columns, jobject observer) {
    Run run = {env, observer, columns};
    highs.setCallback(SOLVER(solver), relay, &run);
    highs.startCallback(SOLVER(solver), SIMPLEX_INTERRUPT);
    highs.startCallback(SOLVER(solver), IPM_INTERRUPT);
    highs.startCallback(SOLVER(solver), MIP_IMPROVING_SOLUTION);
    highs.startCallback(SOLVER(solver), MIP_INTERRUPT);
    highs.run(SOLVER(solver));
    return highs.getModelStatus(SOLVER(solver));
}

METHOD(void, readSolution)(JNIEnv *env, jobject self UNUSED, jlong solver, jdoubleArray values) {
    jdouble *data = (*env)->GetDoubleArrayElements(env, values, NULL);
    if (data) {
        highs.getSolution(SOLVER(solver), data, NULL, NULL, NULL);
        (*env)->ReleaseDoubleArrayElements(env, values, data, 0);
    }
}

METHOD(jdouble, dualBound)(JNIEnv *env UNUSED, jobject self UNUSED, jlong solver) {
    double bound;
    return highs.getDoubleInfoValue(SOLVER(solver), "mip_dual_bound", &bound) == 0 ? bound : -__builtin_inf();
}
