package org.pmuplan.robot;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Takes an order from each line of standard input, with tabs between its words. Each answer is a line of standard
 * output: {@code @done} or {@code @failed}, and a text in Base64. A frozen window gives none.
 */
public final class Robot implements IStartup {

    @Override
    public void earlyStartup() {
        Thread listener = new Thread(() -> {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines()
                    .forEach(line -> obey(List.of(line.split("\t", -1))));
        }, "robot");
        listener.setDaemon(true);
        listener.start();
    }

    private static void obey(List<String> words) {
        try {
            Object answer = PlatformUI.getWorkbench().getDisplay()
                    .syncCall(() -> Orders.carryOut(words.get(0), words.subList(1, words.size())));
            say("@done", String.valueOf(answer instanceof CompletableFuture<?> later ? later.get() : answer));
        } catch (Exception e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            say("@failed", trace.toString());
        }
    }

    private static void say(String verdict, String text) {
        System.out.println(verdict + " " + Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8)));
    }
}
