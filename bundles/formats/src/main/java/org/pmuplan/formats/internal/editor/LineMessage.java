package org.pmuplan.formats.internal.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pmuplan.formats.internal.syntax.Place;

/** An error or a warning, taken apart into its place and the rest. Lines count from 1. */
public record LineMessage(Path file, int line, String text) {

    private static final Pattern AFTER_FILE = Pattern.compile("(?s), line (\\d{1,9})(?:: | (?=\\())(.*)");

    /**
     * Undoes {@link Place#toString()}. Warnings, and the items that the grid lacks, have their place only as that text.
     *
     * @param files those that were read; the result is empty unless the message begins with a line of one
     */
    public static Optional<LineMessage> of(String message, Collection<Path> files) {
        for (Path file : files) {
            if (message.startsWith(file.toString())) {
                Matcher rest = AFTER_FILE.matcher(message.substring(file.toString().length()));
                if (rest.matches()) {
                    return Optional.of(new LineMessage(file, Integer.parseInt(rest.group(1)), rest.group(2)));
                }
            }
        }
        return Optional.empty();
    }
}
