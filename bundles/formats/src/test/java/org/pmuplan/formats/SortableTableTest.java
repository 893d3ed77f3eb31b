package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.editor.SortableTable;

class SortableTableTest {

    @TempDir
    Path folder;

    @Test
    void sortsAmountsByValueAndNamesByTheirNumbers() {
        SortableTable table = read("substation,cost\nSUB-10,9.5\nsub-2,100\nSUB-1,9.25\nSUB-3,\n");
        assertThat(names(table.sortedBy(0, false))).containsExactly("SUB-1", "sub-2", "SUB-3", "SUB-10");
        assertThat(names(table.sortedBy(1, false))).containsExactly("SUB-3", "SUB-1", "SUB-10", "sub-2");
        assertThat(names(table.sortedBy(1, true))).containsExactly("sub-2", "SUB-10", "SUB-1", "SUB-3");
    }

    @Test
    void showsANameWithoutTheApostropheThatGuardsIt() {
        assertThat(read("\uFEFFsubstation,ends\r\n'=A1,\"a, b | c; d\"\r\n"))
                .isEqualTo(new SortableTable(List.of("substation", "ends"), List.of(List.of("=A1", "a, b | c; d"))));
    }

    @Test
    void readsWhatASpreadsheetHasSavedAgain() {
        SortableTable table = SortableTable.read(new Samples(folder).write("bill.csv",
                "substation;cost\r\nGen\u00e8ve;9,5\r\nSion;9,25\r\n".getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(names(table.sortedBy(1, false))).containsExactly("Sion", "Gen\u00e8ve");
    }

    @Test
    void aPlanMayOpenNothingButAFileMustHoldSomething() {
        assertThat(read("substation,cost\n").sortedBy(1, false).rows()).isEmpty();
        assertThatThrownBy(() -> read("")).isInstanceOf(InputException.class).hasMessageEndingWith("bill.csv is empty");
    }

    private SortableTable read(String text) {
        return SortableTable.read(new Samples(folder).write("bill.csv", text));
    }

    private static List<String> names(SortableTable table) {
        return table.rows().stream().map(row -> row.get(0)).toList();
    }
}
