package org.pmuplan.cli;

import java.lang.reflect.Proxy;

/**
 * Catches signals through {@code sun.misc.Signal}. A shutdown hook would not do: the JVM would be closing while the
 * results are still being written. Reflection keeps the compiler's warning, which cannot be suppressed, away.
 */
final class Signals {

    private Signals() {
    }

    /** Where the JVM keeps the signal for itself, as under {@code -Xrs}, it goes on ending the process. */
    static void handle(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object proxy = Proxy.newProxyInstance(Signals.class.getClassLoader(), new Class<?>[] {handler},
                    (self, method, args) -> {
                        if (method.getDeclaringClass() != handler) {
                            return method.invoke(action, args);
                        }
                        action.run();
                        return null;
                    });
            signal.getMethod("handle", signal, handler).invoke(null,
                    signal.getConstructor(String.class).newInstance(name), proxy);
        } catch (ReflectiveOperationException unavailable) {
            // Everything else works without it.
        }
    }
}
