package org.pmuplan.formats.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pmuplan.internal.handover.ComplianceTable;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Section;

/** The charges and the sections that features bring, as JSON, as text and as sheets. */
final class FeatureOutput {

    /** Excel's limit. */
    private static final int LONGEST_SHEET_NAME = 31;

    private FeatureOutput() {
    }

    static List<JsonObject> chargesJson(Assessment plan) {
        return plan.charges().stream().map(charge -> new JsonObject().put("item", charge.item())
                .put("subject", charge.subject()).put("cost", charge.price())).toList();
    }

    /** Each under its own name, beside the result's other keys. */
    static void addSections(JsonObject result, Assessment plan, Set<String> reserved) {
        for (Section section : plan.sections()) {
            if (reserved.contains(section.name()) || result.values().containsKey(section.name())) {
                throw new IllegalStateException("a feature's section is named " + section.name() + ", which the result"
                        + " has already");
            }
            JsonObject json = new JsonObject().putAny("sentences", section.sentences());
            section.tables().forEach(table -> json.put(table.name(),
                    table.rows().stream().map(row -> json(table, row)).toList()));
            result.put(section.name(), json);
        }
    }

    private static JsonObject json(Section.Table table, List<Object> row) {
        JsonObject json = new JsonObject();
        for (int column = 0; column < row.size(); column++) {
            json.put(table.columns().get(column), row.get(column));
        }
        return json;
    }

    static void addTo(Screen page, Assessment plan) {
        page.table(List.of("Charge", "For", "Cost"), plan.charges().stream()
                .map(charge -> List.<Object>of(charge.item(), charge.subject(), charge.price())).toList(),
                Screen.MOST_ROWS);
        plan.sections().forEach(section -> addTo(page, section));
    }

    static void addTo(Screen page, Section section) {
        page.gap().line(section.title() + ":");
        section.sentences().forEach(sentence -> page.line("  " + sentence));
        section.tables().forEach(table -> page.table(headings(table), shown(table), Screen.MOST_ROWS));
    }

    private static List<String> headings(Section.Table table) {
        return table.columns().stream().map(Names::ofKey).toList();
    }

    private static List<List<Object>> shown(Section.Table table) {
        return table.rows().stream().map(row -> row.stream()
                .map(cell -> cell instanceof Boolean yes ? yes ? "yes" : "no" : cell).toList()).toList();
    }

    /** Adds one for the charges, if there are any, and one for each section. */
    static void addSheets(List<SheetRows> sheets, PlacementResult result) {
        Assessment plan = result.assessment();
        if (!plan.charges().isEmpty()) {
            Map<String, Function<Charge, Object>> columns = new LinkedHashMap<>();
            columns.put("Charge", charge -> Names.capitalised(charge.item()));
            columns.put("For", Charge::subject);
            columns.put(Names.heading(result.study(), "Cost"), charge -> new SheetRows.Money(charge.price()));
            sheets.add(new SheetRows("Charges", true).table(columns, plan.charges()));
        }
        for (Section section : Stream.concat(ComplianceTable.of(result).stream(), plan.sections().stream()).toList()) {
            SheetRows sheet = new SheetRows(sheetName(section.title(), sheets), false)
                    .add(SheetRows.Look.TITLE, section.title());
            section.sentences().forEach(sentence -> sheet.add(SheetRows.Look.PROSE, sentence));
            for (Section.Table table : section.tables()) {
                sheet.gap().add(SheetRows.Look.HEADINGS, headings(table).toArray());
                shown(table).forEach(row -> sheet.add(SheetRows.Look.PLAIN, row.toArray()));
            }
            sheets.add(sheet);
        }
    }

    private static String sheetName(String title, List<SheetRows> earlier) {
        String plain = title.replaceAll("[\\[\\]:*?/\\\\']", " ").strip();
        for (int number = 1; true; number++) {
            String suffix = number == 1 && !plain.isEmpty() ? "" : " " + number;
            String name = plain.substring(0, Math.min(plain.length(), LONGEST_SHEET_NAME - suffix.length())) + suffix;
            if (earlier.stream().noneMatch(sheet -> sheet.name.equalsIgnoreCase(name))) {
                return name;
            }
        }
    }
}
