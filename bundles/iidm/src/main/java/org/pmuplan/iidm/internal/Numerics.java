package org.pmuplan.iidm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pmuplan.InputException;
import org.pmuplan.iidm.PlanVerifier;
import org.pmuplan.iidm.internal.numerics.StateVerifier;
import org.pmuplan.internal.keys.Features;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.planner.CheckedStage;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Study;

/** The numerical check of one run, which needs the networks' admittances. */
final class Numerics {
    private final Translation loaded;
    private final List<PlanVerifier> verifiers;
    private final List<String> notes = new ArrayList<>();

    /** Throws at once where no verifier can do what the study asks. */
    Numerics(Translation loaded, Supplier<List<PlanVerifier>> installed) {
        this.loaded = loaded;
        Study study = loaded.study();
        boolean onlyOurs = study.instruments().isPresent();
        verifiers = keyIn(study).isEmpty() ? List.of()
                : installed.get().stream().filter(verifier -> !onlyOurs || verifier instanceof StateVerifier).toList();
        if (verifiers.isEmpty() && keyIn(study).isPresent()) {
            throw new InputException(keyIn(study).get() + " needs pmuplan-verification, which is not installed");
        }
    }

    /** A key of the study that needs admittances. */
    static Optional<String> keyIn(Study study) {
        return Stream.of(StudyKeys.INSTRUMENTS, StudyKeys.VERIFY)
                .filter(key -> !study.get(key).equals(key.defaultValue())).map(Key::name).findFirst();
    }

    /** A feature may ask for the networks too. */
    static boolean mayReadAgain(Study study) {
        return keyIn(study).isPresent() || !Features.askedBy(study).isEmpty();
    }

    /** Adds the verification that the study asks for, or says what the plan lacks without one. */
    PlacementResult finish(PlacementResult result, Monitor monitor) {
        Study study = loaded.study();
        PlacementResult.Builder finished = result.toBuilder();
        boolean hasPlan = result.status() != Status.INFEASIBLE || result.solver().equals(PlacementResult.GIVEN);
        if (hasPlan && (study.verify() || study.instruments().isPresent())) {
            Log.phase(Numerics.class, "verifying the plan numerically");
            try {
                verify(result, finished, monitor);
            } catch (CancellationException e) {
                notes.add("cancelled before the numerical verification was done");
            }
        } else if (hasPlan && study.maxNoise().isEmpty()) {
            noteDeductions(result);
        }
        return finished.notes(Stream.concat(result.notes().stream(), notes.stream()).toList()).build();
    }

    private void verify(PlacementResult result, PlacementResult.Builder finished, Monitor monitor) {
        boolean isProgramme = Model.of(result.problem()).isProgramme();
        List<CheckedStage> stages = isProgramme ? result.stages().stream().map(CheckedStage.class::cast).toList()
                : List.of();
        List<Verification> verdicts = StateVerification.of(verifiers.get(0), loaded, result, isProgramme
                ? stages.stream().map(CheckedStage::assessment).toList() : List.of((Check) result.assessment()),
                monitor);
        Verification last = verdicts.get(verdicts.size() - 1);
        if (stages.size() < 2) {
            finished.verification(last).stages(isProgramme ? List.of(stages.get(0).with(last)) : result.stages());
            return;
        }
        List<Stage> verified = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        for (CheckedStage stage : stages) {
            Verification own = verdicts.get(verified.size());
            // An early step leaves buses dark on purpose, so only what it claims must hold.
            Verification verdict = own == last ? own
                    : own.toBuilder().observable(own.defeatedBuses().isEmpty()).build();
            verified.add(stage.with(verdict));
            if (!verdict.observable()) {
                failed.add(stage.name() + (verdict.defeatedBuses().isEmpty() ? ""
                        : " (at " + Words.list(verdict.defeatedBuses()) + ")"));
            }
        }
        String summary = "Each of the " + stages.size() + " steps was verified on its own grid"
                + (failed.isEmpty() ? "" : ", and " + Words.list(failed) + " failed")
                + ". These are the figures of the last.";
        finished.stages(verified).verification(last.toBuilder().observable(failed.isEmpty())
                .notes(Stream.concat(Stream.of(summary), last.notes().stream()).toList()).build());
    }

    private void noteDeductions(PlacementResult result) {
        boolean deduces = result.assessment().states().stream().anyMatch(state -> state.count(Observed.DEDUCED) > 0);
        boolean mayAfterFailures = result.study().asksToSurvive()
                && Model.of(result.problem()).stateModels().stream().anyMatch(state -> state.equations().count() > 0);
        if (deduces || mayAfterFailures) {
            notes.add("deduced voltages can be far noisier than the readings: check them with verify, or bound them"
                    + " with max-noise");
        }
    }
}
