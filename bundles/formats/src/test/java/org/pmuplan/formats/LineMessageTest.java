package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.editor.LineMessage;
import org.pmuplan.formats.internal.syntax.Place;

/** The places in the parser's real messages are found again. */
class LineMessageTest {

    @TempDir
    Path folder;

    private final InputFiles files = InputFiles.create();

    @Test
    void findsTheLineOfAnErrorWhateverTheFileIsCalled() {
        Path study = new Samples(folder).write("a, line 9 (old).yaml", "# Prices\r\n\r\nobjectiv: cost\r\n");
        LineMessage found = errorIn(study).orElseThrow();
        assertThat(found.file()).isEqualTo(study);
        assertThat(found.line()).isEqualTo(3);
        assertThat(found.text()).startsWith("unknown key 'objectiv'");
    }

    @Test
    void findsAnErrorInATableThere() {
        Path table = new Samples(folder).write("study.yaml.csv", "bus,weight\n1,2\n2,heavy\n");
        assertThat(errorIn(new Samples(folder).write("study.yaml", "weights: {file: study.yaml.csv}")).orElseThrow())
                .extracting(LineMessage::file, LineMessage::line).containsExactly(table, 3);
    }

    @Test
    void findsTheLineOfAWarning() {
        Path study = new Samples(folder).write("study.yaml", "version: 1\ndepth:\n");
        files.study(study);
        assertThat(LineMessage.of(files.warnings().get(0), files.files()))
                .contains(new LineMessage(study, 2, "'depth' has no value, so its default holds"));
    }

    @Test
    void keepsWhatWasAssumedAtThePlace() {
        Path table = Path.of("list.csv");
        assertThat(LineMessage.of(new Place("list.csv", 4, "no header").error("bad").getMessage(), List.of(table)))
                .contains(new LineMessage(table, 4, "(no header): bad"));
    }

    @Test
    void findsNoLineInAnErrorOfTheWholeFile() {
        assertThat(errorIn(new Samples(folder).write("study.yaml", ""))).isEmpty();
    }

    private Optional<LineMessage> errorIn(Path study) {
        return LineMessage.of(catchThrowableOfType(InputException.class, () -> files.study(study)).getMessage(),
                files.files());
    }
}
