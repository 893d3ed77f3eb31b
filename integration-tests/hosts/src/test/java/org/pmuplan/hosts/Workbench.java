package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running Eclipse workbench, worked through the robot of {@code integration-tests/workbench}. */
final class Workbench implements AutoCloseable {

    /** Less than a study's default time limit, so that only cancelling ends a long run in time. */
    private static final long PATIENCE_SECONDS = 120;
    private static final Path SCREENSHOTS = Built.ROOT.resolve("integration-tests/hosts/target/screenshots");

    private final Process process;
    private final Writer orders;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final StringBuffer log = new StringBuffer();

    /** Starts what {@link #install} has put into the folder, on its {@code workspace}. */
    Workbench(Path folder, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.of(Built.JAVA, Built.QUICK, "-Duser.home=" + folder, "-jar",
                plugin(folder, "org.eclipse.equinox.launcher"), "-nosplash", "-consoleLog", "-configuration",
                folder.resolve("configuration"), "-data", folder.resolve("workspace")).map(Object::toString).toList());
        builder.environment().putAll(Map.of("HOME", folder.toString(), "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1"));
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).start();
        orders = process.outputWriter(StandardCharsets.UTF_8);
        Thread reader = new Thread(() -> {
            process.inputReader(StandardCharsets.UTF_8).lines().forEach(line -> {
                if (line.startsWith("@")) {
                    answers.add(line);
                } else {
                    log.append(line).append('\n');
                }
            });
            answers.add("@ended ");
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** Has the p2 director install Eclipse, the robot, the sample bundles, and our feature from its repository. */
    static void install(Path folder, String feature) throws IOException, InterruptedException {
        Path source = Files.createDirectories(folder.resolve("source/plugins"));
        for (Path jar : Stream.concat(Stream.of(Built.sample("sample-host"), Built.sample("sample-solver")),
                Built.files(Built.ROOT.resolve("integration-tests/workbench/target/eclipse/plugins"), ".*").stream())
                .toList()) {
            Files.copy(jar, source.resolve(jar.getFileName()));
        }
        P2 p2 = new P2(folder);
        Path eclipse = p2.publish(source.getParent());
        p2.install(Built.files(eclipse.resolve("plugins"), ".*").stream().map(Workbench::symbolicName)
                .collect(Collectors.joining(",", "", "," + feature + ".feature.group")),
                "file:" + eclipse + ",file:" + P2.BUILT.resolve("p2"));

        Properties settings = new Properties();
        settings.putAll(Map.of("eclipse.product", "org.eclipse.platform.ide",
                "eclipse.application", "org.eclipse.ui.ide.workbench",
                "osgi.framework", "file:" + plugin(folder, "org.eclipse.osgi"),
                "eclipse.pluginCustomization", Files.writeString(folder.resolve("preferences.ini"), """
                        org.eclipse.ui/showIntro=false
                        org.eclipse.ui.ide/EXIT_PROMPT_ON_CLOSE_LAST_WINDOW=false
                        """).toString(),
                "osgi.bundles", Built.files(folder.resolve("product/plugins"), "(?!org.eclipse.osgi_).*").stream()
                        .map(plugin -> "reference:file:" + plugin + start(symbolicName(plugin)))
                        .collect(Collectors.joining(","))));
        try (var file = Files.newOutputStream(Files.createDirectories(folder.resolve("configuration"))
                .resolve("config.ini"))) {
            settings.store(file, null);
        }
    }

    /** As the Eclipse IDE starts them. Ours must start by being lazy. */
    private static String start(String name) {
        return name.matches(".*(felix.scr|spifly.*|equinox.common|equinox.event)") ? "@2:start"
                : name.startsWith("slf4j") ? "@3:start" : name.equals("org.eclipse.core.runtime") ? "@4:start" : "";
    }

    private static String symbolicName(Path plugin) {
        return plugin.getFileName().toString().replaceFirst("_\\d+\\..*", "");
    }

    private static Path plugin(Path folder, String name) throws IOException {
        return Built.files(folder.resolve("product/plugins"), name + "_.*").get(0);
    }

    /** Returns the robot's answer. */
    String order(String... words) throws IOException, InterruptedException {
        orders.append(String.join("\t", words)).append('\n').flush();
        String answer = answers.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(answer).as("the answer to %s; the log is:%n%s", List.of(words), log).isNotNull();
        String text = new String(Base64.getDecoder().decode(answer.split(" ", 2)[1]), StandardCharsets.UTF_8);
        assertThat(answer).withFailMessage("%s failed: %s%nThe log is:%n%s", List.of(words), text, log)
                .startsWith("@done");
        return text;
    }

    /** Returns the text on the screen, once it has all of these. */
    String await(String... texts) throws IOException, InterruptedException {
        return await(List.of(texts).toString(), screen -> Stream.of(texts).allMatch(screen::contains));
    }

    String awaitGone(String text) throws IOException, InterruptedException {
        return await("the end of " + text, screen -> !screen.contains(text));
    }

    private String await(String what, Predicate<String> reached) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        String screen = order("look");
        while (!reached.test(screen)) {
            if (System.nanoTime() > deadline) {
                screenshot("failure");
                throw new AssertionError("waited in vain for " + what + " in:\n" + screen + "\nThe log is:\n" + log);
            }
            Thread.sleep(200);
            screen = order("look");
        }
        return screen;
    }

    /** Leaves it in {@code target/screenshots}, for people to look at. */
    void screenshot(String name) throws IOException, InterruptedException {
        // What has just changed is not painted yet.
        Thread.sleep(300);
        order("screenshot", Files.createDirectories(SCREENSHOTS).resolve(name + ".png").toString());
    }

    /** Leaves as a user would, and returns all that Eclipse has logged. */
    String quit() throws IOException, InterruptedException {
        order("quit");
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("the end of Eclipse: %s", log).isTrue();
        return log.toString();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
