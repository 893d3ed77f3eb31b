package org.pmuplan.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pmuplan.matpower.Cases.CLEAN;
import static org.pmuplan.matpower.Cases.with;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However the same case is written, it gives the same network, with no note. */
class SpellingTest {

    private static final String LAST_BRANCH = "3 40 0 0.05 0 0 0 0 0.98 0 1 -360 360";
    private static final String SPARE_BRANCH = "1 3 0 0.1 0 0 0 0 0 0 1 -360 360;\n";

    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("line comments", with(";\n", "; % it's [a] comment; 1 2 3\n")),
                arguments("Octave comments", with(";\n", "; # 1 2 3\n")),
                arguments("nested block comments", with("mpc.branch = [\n",
                        "mpc.branch = [\n  %{\n" + SPARE_BRANCH + "%{\n%}\n" + SPARE_BRANCH + "%}  \n")),
                arguments("a brace in a line comment", with("mpc.gen =", "%{ not a block\nmpc.gen =")),
                arguments("commas", CLEAN.replaceAll("(\\d) (?=[-\\d])", "$1,")),
                arguments("commas and spaces", CLEAN.replaceAll("(\\d) (?=[-\\d])", "$1 , ")),
                arguments("a comma at a row's end", with("0.9;", "0.9,;")),
                arguments("tabs", with(" ", "\t")),
                arguments("no-break spaces", with(" ", "\u00a0")),
                arguments("rows ended by a new line", with(";\n", "\n")),
                arguments("rows ended by a semicolon", with(";\n", ";")),
                arguments("empty rows", with("0.9;\n", "0.9;;\n\n;\n")),
                arguments("continuations", with(" 400 ", " ... base voltage\n400 ", "= [", "= ...\n[",
                        "50 -10", "50...\n-10")),
                arguments("CRLF", with("\n", "\r\n")),
                arguments("CR", with("\n", "\r")),
                arguments("a DOS end mark", CLEAN + "\u001a"),
                arguments("number forms", with("0.01 0.1", "1E-2 .1", "0.25", "+25d-2", " 400 ", " 400. ")),
                arguments("arithmetic", with("0.25", "1/4", "50 -10", "100 - 50 -(4+2*3)", " 110 ", " sqrt(110^2) ",
                        "= 100", "= 2^-1 * 200", "20 5", "-2^2+24 7-2")),
                arguments("extra columns", with("0.9;", "0.9 7 7 7 7;", "360;", "360 1 2 3 4 5 6 7 8;")),
                arguments("another name", with("mpc", "grid")),
                arguments("a script", with("function mpc = four", "clear; clc\nclose all, format long", "mpc", "s")),
                arguments("a header with brackets", with("mpc = four", "[mpc] = four(varargin)") + "end\n"),
                arguments("a helper function", CLEAN + "end\nfunction mpc = other\nmpc.branch = [];\nend"),
                arguments("a return", CLEAN + "return;\nmpc.branch = [];"),
                arguments("version 1", with("function mpc", "function [baseMVA, bus, gen, branch, areas, gencost]",
                        "mpc.version = '2';", "", "mpc.", "", " -360 360", "")),
                arguments("version 1 with other names", with("function mpc", "function [BbaseMVA Bbus Bgen Bbranch]",
                        "mpc.", "B")),
                arguments("fields that aren't read", CLEAN + "mpc.gencost = [2 0 0; 1 2];\nmpc.if.map = [1 -2]';\n"
                        + "mpc.gentype = {'50% coal'; \"it's ]\"};\nmpc.f = @(x) x + 1i;"));
    }

    static Stream<Arguments> statements() {
        return Stream.of(
                arguments("kW to MW", with("50 -10", "50000 -10000", "20 5", "20000 5000") + """
                        [PQ, PV, REF, ~, BUS_I, BUS_TYPE, ...
                            PD, QD] = idx_bus;
                        mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;
                        """),
                arguments("ohms to per unit", with("0.01 0.1", "16 160", "0.02 0.25", "32 400", "0 0.05", "0 80") + """
                        define_constants;
                        Vbase = mpc.bus(1, BASE_KV) * 1e3;
                        mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / (Vbase^2 / (mpc.baseMVA * 1e6));
                        """),
                arguments("a range, and Octave's /=", with("20 5", "40 10") + "mpc.bus(end, 3:4) /= 2;"),
                arguments("a row appended", with(LAST_BRANCH, "") + "mpc.branch(end+1, :) = [" + LAST_BRANCH + "];"),
                arguments("tables joined", with(LAST_BRANCH, "") + "mpc.branch = [mpc.branch; " + LAST_BRANCH + "];"),
                arguments("a row deleted", with(LAST_BRANCH, SPARE_BRANCH + LAST_BRANCH) + "mpc.branch(3, :) = [];"),
                arguments("a table made row by row", with("mpc.gen = [", "mpc.gen(1, :) = [")),
                arguments("a mask", with("0.98 0 1", "0.98 0 0") + "mpc.branch(mpc.branch(:, 11) == 0, 11) = 1;"),
                arguments("a condition", with("20 5", "0 5") + """
                        fixed = 0;
                        if fixed
                            mpc.branch = rewire(mpc);
                        elseif ~fixed && true
                            mpc.bus(find(mpc.bus(:, 1) > 3), 3) = 20;
                        else
                            mpc.bus(4, 3) = 7;
                        end
                        """),
                arguments("a variable called load", with("20 5", "load(1) load(2)", "mpc.bus =",
                        "load = [20 5];\nmpc.bus =")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"layouts", "statements"})
    void givesTheCleanCase(String form, String text) {
        assertThat(Cases.xml(Cases.read(text))).isEqualTo(Cases.xml(Cases.read(CLEAN)));
    }

    @Test
    void aLatinHeaderLeavesUtf8NamesAlone() {
        byte[] bytes = ("% R?seau\n" + CLEAN + "mpc.bus_name = {'\u0141\u00f3d\u017a'; 'B'; 'C'; 'D'};")
                .getBytes(StandardCharsets.UTF_8);
        bytes[3] = (byte) 0xE9;
        assertThat(Cases.read(new MatpowerTextImporter(), bytes).getIdentifiable("BUS-1").getNameOrId())
                .isEqualTo("\u0141\u00f3d\u017a");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false",
        "UTF-16BE,false"})
    void readsNamesInEveryEncoding(String encoding, boolean mark) {
        String text = (mark ? "\ufeff" : "") + "% R\u00e9seau\n" + CLEAN
                + "mpc.bus_name = {'Gen\u00e8ve 1'; 'O''Hare  '; '50% ]'; \"D\"};";
        assertThat(Cases.read(new MatpowerTextImporter(), text.getBytes(Charset.forName(encoding))).getBusBreakerView()
                .getBusStream().map(bus -> bus.getNameOrId())).containsExactly("Gen\u00e8ve 1", "O'Hare", "50% ]", "D");
    }
}
