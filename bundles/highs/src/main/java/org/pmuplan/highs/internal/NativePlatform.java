package org.pmuplan.highs.internal;

import java.util.Locale;
import java.util.Optional;

/** A system and processor that the bundle carries HiGHS for. */
enum NativePlatform {
    LINUX_X86_64("linux-x86-64", "libhighs.so.1"),
    LINUX_AARCH64("linux-aarch64", "libhighs.so.1"),
    MAC_X86_64("darwin-x86-64", "libhighs.1.dylib"),
    MAC_AARCH64("darwin-aarch64", "libhighs.1.dylib"),
    WINDOWS_X86_64("win32-x86-64", "highs.dll");

    private final String folder;
    private final String highsFile;

    NativePlatform(String folder, String highsFile) {
        this.folder = folder;
        this.highsFile = highsFile;
    }

    /** Takes the system properties {@code os.name} and {@code os.arch}. */
    static Optional<NativePlatform> of(String system, String processor) {
        String name = system.toLowerCase(Locale.ROOT);
        boolean intel = processor.equals("amd64") || processor.equals("x86_64");
        if (!intel && !processor.equals("aarch64")) {
            return Optional.empty();
        }
        if (name.startsWith("linux")) {
            return Optional.of(intel ? LINUX_X86_64 : LINUX_AARCH64);
        }
        if (name.startsWith("mac")) {
            return Optional.of(intel ? MAC_X86_64 : MAC_AARCH64);
        }
        return name.startsWith("windows") && intel ? Optional.of(WINDOWS_X86_64) : Optional.empty();
    }

    boolean isLinux() {
        return this == LINUX_X86_64 || this == LINUX_AARCH64;
    }

    String highsResource() {
        return "/native/" + folder + "/" + highsFile;
    }

    String jniResource() {
        return "/native/" + folder + "/pmuplan-highs.jnilib";
    }

    /** What HiGHS needs of the system, for the message when it fails to load. */
    String needs() {
        if (isLinux()) {
            return "glibc, libstdc++ and a java.io.tmpdir that allows execution";
        }
        return this == WINDOWS_X86_64 ? "the Microsoft Visual C++ runtime" : "a java.io.tmpdir that allows execution";
    }

    @Override
    public String toString() {
        return folder;
    }
}
