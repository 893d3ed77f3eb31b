package org.pmuplan.shell.internal;

import java.io.ByteArrayOutputStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.pmuplan.cli.internal.Commands;
import org.pmuplan.iidm.PmuPlacementProvider;

/** The command line's commands in Gogo, which calls the methods by their names. */
@Component(service = PmuCommands.class, property = {
    "osgi.command.scope=pmu",
    "osgi.command.function=place",
    "osgi.command.function=check",
    "osgi.command.function=explain",
    "osgi.command.function=diff",
    "osgi.command.function=inspect",
    "osgi.command.function=compare",
    "osgi.command.function=stage",
    "osgi.command.function=curve",
    "osgi.command.function=solvers"})
public final class PmuCommands {

    private final PmuPlacementProvider provider;
    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();

    @Activate
    public PmuCommands(@Reference PmuPlacementProvider provider) {
        this.provider = provider;
    }

    public void place(String... arguments) {
        run("place", arguments);
    }

    public void check(String... arguments) {
        run("check", arguments);
    }

    public void explain(String... arguments) {
        run("explain", arguments);
    }

    public void diff(String... arguments) {
        run("diff", arguments);
    }

    public void inspect(String... arguments) {
        run("inspect", arguments);
    }

    public void compare(String... arguments) {
        run("compare", arguments);
    }

    public void stage(String... arguments) {
        run("stage", arguments);
    }

    public void curve(String... arguments) {
        run("curve", arguments);
    }

    public void solvers(String... arguments) {
        run("solvers", arguments);
    }

    /** An interrupted command prints its best plan so far. */
    @Deactivate
    void deactivate() {
        callers.forEach(Thread::interrupt);
    }

    private void run(String command, String[] arguments) {
        String[] line = Stream.concat(Stream.of(command), Stream.of(arguments)).toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status;
        callers.add(Thread.currentThread());
        try {
            status = Commands.run(provider, line, out, err);
        } finally {
            callers.remove(Thread.currentThread());
        }
        // Gogo redirects these streams to channels, and a write by an interrupted thread would close them for good.
        Thread.interrupted();
        System.err.writeBytes(err.toByteArray());
        System.err.flush();
        System.out.writeBytes(out.toByteArray());
        System.out.flush();
        if (status != 0) {
            throw new CommandFailed(command, status);
        }
    }

    /** Gogo has no exit status: a script stops on an exception. The cause has been printed already. */
    private static final class CommandFailed extends RuntimeException {

        private static final long serialVersionUID = 1L;

        CommandFailed(String command, int status) {
            super("pmu:" + command + " ended with status " + status, null, false, false);
        }
    }
}
