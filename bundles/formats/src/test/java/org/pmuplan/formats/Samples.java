package org.pmuplan.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** Files for one test, in its temporary folder. */
record Samples(Path folder) {

    static Path fixture(String name) {
        try {
            return Path.of(Samples.class.getResource("/version-1/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<String> texts(Selection selection) {
        return selection.items().stream().map(Item::text).toList();
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Study study(String yaml) {
        return InputFiles.create().study(write("study.yaml", yaml));
    }

    /** A study that names the table as {@code table.csv}. */
    Study study(String yaml, String table) {
        write("table.csv", table);
        return study(yaml);
    }
}
