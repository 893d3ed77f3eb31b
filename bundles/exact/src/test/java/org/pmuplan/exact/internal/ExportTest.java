package org.pmuplan.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.ProofProgram;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Referee;
import org.pmuplan.testkit.Sketch;

class ExportTest {
    private static final Planner PLANNER = new Planner(List.of(new ExactSolver()));

    private static String text(ProofProgram program, boolean mps) {
        StringWriter out = new StringWriter();
        try {
            if (mps) {
                program.writeMps(out);
            } else {
                program.writeLp(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Every other draw is solved aim by aim, whose proofs the one program must hold together. */
    @Test
    void bothFormatsHoldOneProgramWhoseOptimumIsTheClaimedOne() {
        int[] repeated = {0};
        BruteForceTest.forDraws(8_000_000, BruteForceTest.DRAWS / 3, any -> {
            Draw draw = Draw.atSmallPrices(any.seed());
            Study study = draw.study().toBuilder().solverParameters(any.seed() % 2 == 0 ? Map.of()
                    : Map.of("table-limit", "0", "option-limit", "4096")).build();
            PLANNER.place(draw.states(), study, Monitor.NONE).program().ifPresent(program -> {
                String mps = text(program, true);
                ReadProgram read = ReadProgram.ofMps(mps);
                OptionalLong optimum = read.optimum();

                assertThat(ReadProgram.ofLp(text(program, false))).isEqualTo(read);
                assertThat(read.columns()).doesNotHaveDuplicates();
                assertThat(mps).contains(optimum.isEmpty() ? "has proven that it has no solution."
                        : "has proven that the optimum is " + optimum.getAsLong() + ".");
                if (optimum.isPresent() && Measure.of(study).equals(List.of(Measure.SITES))) {
                    assertThat(optimum).hasValue(new Referee(draw).optima().get(0).sites());
                }
                repeated[0]++;
            });
        });
        assertThat(repeated[0]).isGreaterThan((int) BruteForceTest.DRAWS / 6);
    }

    @Test
    void statesFailuresAndLargePricesAreWrittenAlikeInBothFormats() {
        BruteForceTest.forDraws(9_000_000, BruteForceTest.DRAWS / 5, draw -> PLANNER.place(draw.states(), draw.study(),
                Monitor.NONE).program().ifPresent(program -> assertThat(ReadProgram.ofLp(text(program, false)))
                .isEqualTo(ReadProgram.ofMps(text(program, true)))));
    }

    @Test
    void rowsAreNamedAfterTheirCause() {
        PlacementResult result = PLANNER.place(Sketch.lines("1-2 2-3 3-4 4-5").grid(), Study.builder()
                .mandatory(Selection.of("1")).criticalBuses(Selection.of("4")).build(), Monitor.NONE);

        assertThat(ReadProgram.ofMps(text(result.program().orElseThrow(), true)).needs().keySet())
                .anyMatch(name -> name.matches("observe.*BUS_3")).anyMatch(name -> name.matches("mandatory.*1"))
                .anyMatch(name -> name.matches("critical.*BUS_4"));
    }
}
