package org.pmuplan.jobs;

import com.powsybl.commons.report.ReportNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pmuplan.InputException;
import org.pmuplan.compare.Comparison;
import org.pmuplan.compare.Lineup;
import org.pmuplan.explain.Explanation;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.formats.PlanChanges;
import org.pmuplan.formats.ResultWriter;
import org.pmuplan.formats.Summaries;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.iidm.PmuPlacementProvider;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Selection;

/**
 * One command, from its inputs to its outputs. A job is immutable, and may run many times, on many threads.
 *
 * <pre>{@code
 * PlacementResult result = Job.place(Inputs.ofCases("grid.xiidm").studyFile(Path.of("study.yaml")).build())
 *         .writing(Destination.file(Path.of("plan.html"))).run().value();
 * }</pre>
 *
 * @param <T> the kind of value that it finds
 */
public final class Job<T> {

    /** What any job may be told. */
    record Settings(List<Destination> destinations, Supplier<PmuPlacementProvider> provider,
                    Optional<ReportNode> reportNode, boolean warningsAsNotes) {
    }

    private final String name;
    private final Form<T> form;
    private final Function<Run, T> work;
    private final Settings settings;

    private Job(String name, Form<T> form, Function<Run, T> work, Settings settings) {
        this.name = name;
        this.form = form;
        this.work = work;
        this.settings = settings;
    }

    private Job(String name, Form<T> form, Function<Run, T> work) {
        this(name, form, work, new Settings(List.of(), PmuPlacement::find, Optional.empty(), false));
    }

    /** Finds a plan. */
    public static Job<PlacementResult> place(Inputs inputs) {
        return plan("place", PlanForm.withProgram(), inputs, files -> PmuPlacementProvider::run);
    }

    /** Judges the plan in a result, a workbook or a list of sites. */
    public static Job<PlacementResult> check(Inputs inputs, Path plan) {
        return plan("check", new PlanForm(), inputs, files -> checking(files.plan(plan)));
    }

    /** Judges a plan; {@link GivenPlan#NONE} for the existing devices alone. */
    public static Job<PlacementResult> check(Inputs inputs, GivenPlan plan) {
        return plan("check", new PlanForm(), inputs, files -> checking(plan));
    }

    /** Finds a plan, and the steps that lead to it. */
    public static Job<PlacementResult> stage(Inputs inputs, StageBudgets steps) {
        return plan("stage", new PlanForm(), inputs,
                files -> (provider, states, study, options) -> provider.stage(states, study, steps, options))
                .reviewedBy(result -> oddStepNames(result, steps.amounts().size()));
    }

    /**
     * Chooses the sites together with their dates, in the study's steps, whose {@code cases} it reads too. Where the
     * inputs name no study, and keep a result {@code through} a step, that result brings its own.
     */
    public static Job<PlacementResult> stage(Inputs inputs) {
        return new Job<>("stage", new PlanForm(), run -> run.withLaterGrids()
                .<PlacementResult>ask(inputs, inputs.keptProgramme(), files -> PmuPlacementProvider::stage).toBuilder()
                .readSeconds(run.readSeconds()).build());
    }

    /** Finds a plan, and the best coverage at so many evenly spaced points of sites or money. */
    public static Job<PlacementResult> curve(Inputs inputs, Objective by, int points) {
        return plan("curve", new PlanForm(), inputs,
                files -> (provider, states, study, options) -> provider.curve(states, study, by, points, options));
    }

    /** Runs solvers and formulations side by side. */
    public static Job<Comparison> compare(Inputs inputs, Lineup lineup) {
        return new Job<>("compare", new ComparisonForm(), run -> run.ask(inputs, null,
                files -> (provider, states, study, options) -> provider.compare(states, study, lineup, options)));
    }

    /**
     * Tells why sites are in the plan of a file, and how buses are observed; with no item, what each requirement costs.
     * A result brings its own study, unless the inputs name one.
     */
    public static Job<Explanation> explain(Inputs inputs, Path plan, Selection items) {
        return explanation(run -> run.ask(inputs, plan, files -> explaining(files.plan(plan), items)));
    }

    /** With no item, the plan may be {@link GivenPlan#NONE}. */
    public static Job<Explanation> explain(Inputs inputs, GivenPlan plan, Selection items) {
        return explanation(run -> run.ask(inputs, null, files -> explaining(plan, items)));
    }

    /** Shows the grid and the study as they are understood, without a solve. */
    public static Job<Problem> inspect(Inputs inputs) {
        return new Job<>("inspect", Form.<Problem>of(Summaries::of, Problem::notes, ResultWriter::json),
                run -> run.ask(inputs, null, files -> PmuPlacementProvider::inspect));
    }

    /** Tells what changes from one result file to another. */
    public static Job<PlanChanges> diff(Path older, Path newer) {
        return new Job<>("diff", Form.of(PlanChanges::summary, changes -> List.of(), PlanChanges::json), run -> {
            PlanChanges changes = run.read(InputFiles.create(), files -> files.changes(older, newer));
            run.onAllRead();
            return changes;
        });
    }

    private static Job<PlacementResult> plan(String name, PlanForm form, Inputs inputs,
                                             Function<InputFiles, Run.Question<PlacementResult>> prepare) {
        return new Job<>(name, form,
                run -> run.ask(inputs, null, prepare).toBuilder().readSeconds(run.readSeconds()).build());
    }

    private static Run.Question<PlacementResult> checking(GivenPlan plan) {
        return (provider, states, study, options) -> provider.check(states, study, plan, options);
    }

    private static Job<Explanation> explanation(Function<Run, Explanation> work) {
        return new Job<>("explain", Form.<Explanation>of(Summaries::of, explanation -> explanation.plan().notes(),
                ResultWriter::json), work);
    }

    private static Run.Question<Explanation> explaining(GivenPlan plan, Selection items) {
        return (provider, states, study, options) -> provider.explain(states, study, plan, items, options);
    }

    private static List<String> oddStepNames(PlacementResult result, int stages) {
        int names = result.study().stepNames().size();
        return names == 0 || names == stages || names == result.stages().size() ? List.of()
                : List.of("there are " + Words.count(names, "step name", "step names") + " for "
                + Words.count(stages, "stage", "stages"));
    }

    /** What this job can write. */
    public List<Output> outputs() {
        return Stream.concat(Stream.of(Output.SUMMARY), form.writings().keySet().stream()).toList();
    }

    /**
     * Adds an output. Files are checked before the solve, written whole or not at all, and never over an input.
     *
     * @throws InputException where it is none of the {@link #outputs()}
     */
    public Job<T> writing(Destination destination) {
        requireOutput(destination);
        return with(new Settings(Stream.concat(settings.destinations().stream(), Stream.of(destination)).toList(),
                settings.provider(), settings.reportNode(), settings.warningsAsNotes()));
    }

    /** In place of {@link PmuPlacement#find()}. */
    public Job<T> withProvider(PmuPlacementProvider provider) {
        return with(new Settings(settings.destinations(), () -> provider, settings.reportNode(),
                settings.warningsAsNotes()));
    }

    public Job<T> withReportNode(ReportNode node) {
        return with(new Settings(settings.destinations(), settings.provider(), Optional.of(node),
                settings.warningsAsNotes()));
    }

    /** For a host with no console: the warnings before the writing also go into a plan's notes, or atop a summary. */
    public Job<T> withWarningsAsNotes() {
        return with(new Settings(settings.destinations(), settings.provider(), settings.reportNode(), true));
    }

    /** Adds the caller's own warnings about the value, before it is written. */
    public Job<T> reviewedBy(Function<? super T, List<String>> warnings) {
        return new Job<>(name, form, run -> {
            T value = work.apply(run);
            warnings.apply(value).forEach(run::warn);
            return value;
        }, settings);
    }

    private Job<T> with(Settings changed) {
        return new Job<>(name, form, work, changed);
    }

    public Answer<T> run() {
        return run(new JobMonitor() {
        });
    }

    /**
     * Reads, works and writes, on this thread. A study that no plan meets is an answer with a shortfall.
     *
     * @throws InputException for bad input; an {@link UnfinishedJobException} where there is an answer all the same
     */
    public Answer<T> run(JobMonitor monitor) {
        Run run = new Run(settings, monitor);
        Answer<T> answer = new Answer<>(this, run, work.apply(run), settings.warningsAsNotes());
        // After a long solve, one output that fails must not cost the others.
        List<InputException> failures = new ArrayList<>();
        for (Destination destination : settings.destinations()) {
            attempt(() -> answer.write(destination), failures);
        }
        attempt(() -> form.conclude(answer.value(), run), failures);
        if (!failures.isEmpty()) {
            throw new UnfinishedJobException(failures, answer);
        }
        return answer;
    }

    private static void attempt(Runnable step, List<InputException> failures) {
        try {
            step.run();
        } catch (InputException e) {
            failures.add(e);
        }
    }

    Form<T> form() {
        return form;
    }

    void requireOutput(Destination destination) {
        if (!outputs().contains(destination.output())) {
            throw new InputException(destination.place() + ": " + name + " has no " + destination.output()
                    + " output, only " + outputs().stream().map(Output::name).collect(Collectors.joining(", ")));
        }
    }
}
