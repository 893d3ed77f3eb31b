package org.pmuplan.highs.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;

/** A way to reach HiGHS. Each loads its native code at most once for a class loader. */
enum Binding {
    JNI {
        @Override
        HighsApi open(NativePlatform platform, LibraryFolder folder) throws IOException {
            if (Binding.class.getResource(platform.jniResource()) == null) {
                throw new InputException("the JNI layer was not compiled for " + platform
                        + " (that takes a build there, with a C compiler)");
            }
            return new JniApi(folder.extract(platform.jniResource()), folder.extract(platform.highsResource()));
        }
    },
    JNA {
        @Override
        HighsApi open(NativePlatform platform, LibraryFolder folder) throws IOException {
            try {
                return new JnaApi(folder.extract(platform.highsResource()));
            } catch (NoClassDefFoundError e) {
                throw new InputException("JNA (net.java.dev.jna:jna) is not installed or cannot start");
            }
        }
    };

    /** The system property that chooses: {@code auto}, {@code jni}, {@code jna} or {@code none}. */
    static final String PROPERTY = "pmuplan.highs";

    private @Nullable HighsApi api;

    /** @throws InputException with the reason, if HiGHS cannot be reached in the chosen way */
    static HighsApi load(String choice) {
        return switch (choice.strip().toLowerCase(Locale.ROOT)) {
            case "auto" -> firstThatLoads();
            case "jni" -> JNI.load();
            case "jna" -> JNA.load();
            case "none" -> throw new InputException("it is switched off by -D" + PROPERTY + "=none");
            default -> throw new InputException("-D" + PROPERTY + " must be auto, jni, jna or none, not " + choice);
        };
    }

    private static HighsApi firstThatLoads() {
        try {
            return JNI.load();
        } catch (InputException first) {
            try {
                return JNA.load();
            } catch (InputException second) {
                boolean same = String.valueOf(first.getMessage()).equals(second.getMessage());
                throw same ? first : new InputException(first.getMessage() + "; " + second.getMessage());
            }
        }
    }

    abstract HighsApi open(NativePlatform platform, LibraryFolder folder) throws IOException;

    private synchronized HighsApi load() {
        if (api == null) {
            String system = System.getProperty("os.name");
            String processor = System.getProperty("os.arch");
            NativePlatform platform = NativePlatform.of(system, processor).orElseThrow(
                    () -> new InputException("there is no build of it for " + system + " on " + processor));
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            try (LibraryFolder folder = new LibraryFolder(platform, temporary)) {
                api = open(platform, folder);
            } catch (IOException e) {
                throw new InputException("it cannot be unpacked into " + temporary
                        + " (" + e.getClass().getSimpleName() + "); set java.io.tmpdir to a writable folder");
            } catch (LinkageError e) {
                String complaint = String.valueOf(e.getMessage()).lines().limit(2).reduce((a, b) -> b).orElse("");
                throw new InputException(this + " cannot load it (" + complaint + "); it needs " + platform.needs());
            }
        }
        return api;
    }
}
