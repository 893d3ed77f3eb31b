package org.pmuplan.highs.internal;

import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf(value = "isCompiled", disabledReason = "the JNI layer was not compiled here")
class JniBackendTest extends BackendContract {

    static boolean isCompiled() {
        return NativePlatform.of(System.getProperty("os.name"), System.getProperty("os.arch"))
                .map(platform -> Binding.class.getResource(platform.jniResource())).isPresent();
    }

    @Override
    String binding() {
        return "jni";
    }
}
