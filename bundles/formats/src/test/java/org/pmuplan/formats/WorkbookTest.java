package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Valued;

/** Workbooks in and out. */
class WorkbookTest {

    @TempDir
    Path folder;

    private Path book(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", null)) {
            fill.accept(book);
        }
        return new Samples(folder).write("lists.xlsx", out.toByteArray());
    }

    /** Rows part at slashes, and cells at commas. Figures are stored as numbers. */
    private static Worksheet sheet(Workbook book, String name, String rows) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.split("/").length; row++) {
            String[] cells = rows.split("/")[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    sheet.value(row, column, new BigDecimal(cells[column]));
                } else {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    private Path written(PlacementResult result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultWriter.xlsx(result, out);
        return new Samples(folder).write("plan.xlsx", out.toByteArray());
    }

    private static List<String> rows(Path file, String sheet) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            return book.findSheet(sheet).orElseThrow().read().stream().map(row -> row.stream()
                    .map(cell -> cell == null ? "" : cell.getText()).collect(Collectors.joining("|"))).toList();
        }
    }

    @Test
    void readsListsPricesAndPlansFromTheirSheets() throws IOException {
        Path file = book(book -> {
            sheet(book, "Closed", "Substation/28.0/7").style(2, 0).format("000").set();
            sheet(book, "Prices", "Substation,Outage (€)/A,1234.5600000000002/B,1.125/Total,1235.685");
        });
        Study study = new Samples(folder).study("prohibited: {file: lists.xlsx, sheet: closed}\n"
                + "costs: {substations: {file: lists.xlsx}}");

        assertThat(Samples.texts(study.prohibited())).containsExactly("28", "007");
        assertThat(study.costs().substations()).extracting(Valued::value).containsExactly(1234.56, 1.125);
        InputFiles files = InputFiles.create();
        assertThat(Samples.texts(files.plan(Path.of(file + "#Closed")).sites())).containsExactly("28", "007");
        assertThat(files.files()).containsExactly(file);
        assertThatThrownBy(() -> files.plan(file)).hasMessageEndingWith("name one, as in 'lists.xlsx#Closed'");
        assertThatThrownBy(() -> files.plan(Path.of(file + "#Open"))).hasMessageEndingWith("only Closed and Prices");
    }

    @Test
    void tellsOfDatesFormulasWithoutAValueAndHiddenRows() throws IOException {
        Path file = book(book -> {
            Worksheet sheet = sheet(book, "Lines", "Site/A");
            sheet.hideRow(1);
            sheet.value(2, 0, LocalDate.of(2027, 4, 5));
            sheet.style(2, 0).format("d-mmm").set();
            sheet.formula(3, 0, "A2");
        });
        InputFiles files = InputFiles.create();
        List<Item> items = files.plan(file).sites().items();

        assertThat(items).extracting(Item::text).containsExactly("A", "the date 2027-04-05", "=A2");
        assertThat(items.get(1).origin()).contains("lists.xlsx#Lines, line 3", "format the column as text");
        assertThat(files.warnings()).singleElement().asString().endsWith("hidden rows count like the others (2)");
    }

    @Test
    void refusesAWorkbookThatIsCutShort() throws IOException {
        byte[] whole = Files.readAllBytes(book(book -> sheet(book, "Sites", "Site/A")));
        Path cut = new Samples(folder).write("cut.xlsx", Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> InputFiles.create().plan(cut)).isInstanceOf(InputException.class)
                .hasMessageContaining("cut.xlsx is damaged");
    }

    @Test
    void writesTheBillTheBaysAndTheWorkOrders() throws IOException {
        Path file = written(Results.full());

        assertThat(rows(file, "Summary")).contains("Total||53.2", "Substation outages|2|40");
        assertThat(rows(file, "Bill").get(2)).isEqualTo("E||2|2|0|2|1|20|4|0|2.2|26.2");
        assertThat(rows(file, "Bays")).hasSize(7).anyMatch(row -> row.startsWith("B|Béziers|20.5|7|T|"));
        assertThat(rows(file, "Work orders")).containsSubsequence("Work order: Béziers (B)",
                "Install 1 x 4-channel PMU, 1 data concentrator.", "PMU 1|4-channel PMU|1|400|2|L1|A|2|1",
                "Work order: E", "Relay 2|Line relay|1|400|5|L5|F|5|2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "007", "@SUM(A1)", "<b>&\"", "a_x0041_b"})
    void namesStayText(String name) throws IOException {
        Grid.Builder grid = Grid.builder("two");
        grid.add(Bus.builder("1").substation(grid.add(Substation.of(name))).build());
        grid.add(Bus.builder("2").substation(grid.add(Substation.of("other"))).build());
        grid.add(Branch.builder(name, 0, 1).build());
        Path file = written(Results.check(grid.build(), Study.defaults(), GivenPlan.ofSites(Selection.of("1"))));

        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(book.findSheet("Bill").orElseThrow().read().get(1).getCell(0))
                    .extracting(Cell::getType, Cell::getFormula).containsExactly(CellType.STRING, null);
        }
        assertThat(InputFiles.create().plan(file).bays()).containsExactly(new Bay(name, "1", 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"substation", "bus"})
    void itsOwnWorkbookGivesBackJustTheMeasuredBays(String sites) throws IOException {
        Study study = Study.builder().monitoring(Monitoring.SELECTIVE).set("sites", sites).build();
        Grid grid = Results.chain("Béziers");
        PlacementResult result = Results.check(grid, study, GivenPlan.NONE.withMeasurements(
                List.of(BranchEnds.of("L1", "2"), BranchEnds.of("T", "7"), BranchEnds.of("L5", "5"))));
        InputFiles files = InputFiles.create();

        assertThat(Results.check(grid, study, files.plan(written(result))).assessment().plan())
                .isEqualTo(result.assessment().plan());
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aChangedBillDecidesWhichSubstationsAreOpened() throws IOException {
        InputFiles files = InputFiles.create();
        GivenPlan plan = files.plan(book(book -> {
            sheet(book, "Bill", "Substation/B/D");
            sheet(book, "Bays", "Substation,Voltage level,Branch/B,2,L1/E,5,L5");
        }));
        PlacementResult result = Results.check(Results.chain("B"), Study.defaults(), plan);

        assertThat(result.problem().bays(result.assessment().plan())).map(Bay::toString)
                .containsExactly("L1 at 2", "L3 at 4", "L4 at 4");
        assertThat(files.warnings()).singleElement().asString().endsWith("are left out (E)");
    }
}
