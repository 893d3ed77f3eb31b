package org.pmuplan.scripting;

import static org.pmuplan.scripting.ScriptCall.ARGUMENTS;

import com.powsybl.scripting.groovy.GroovyScriptExtension;
import groovy.lang.Binding;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pmuplan.jobs.Inputs;
import org.pmuplan.jobs.Job;
import org.pmuplan.jobs.internal.Arguments;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.Selection;

/** Gives the scripts of {@code itools run-script} a function for each job. */
public final class PmuPlacementScriptExtension implements GroovyScriptExtension {

    private static final String PLAN = "plan";
    private static final String BY = "by";

    @Override
    public void load(Binding binding, Map<Class<?>, Object> contextObjects) {
        Map.<String, Function<ScriptCall, Job<?>>>of(
                "pmuPlacement", call -> Job.place(call.inputs()),
                "pmuCheck", PmuPlacementScriptExtension::check,
                "pmuStage", PmuPlacementScriptExtension::stage,
                "pmuCurve", PmuPlacementScriptExtension::curve,
                "pmuCompare", PmuPlacementScriptExtension::compare,
                "pmuExplain", PmuPlacementScriptExtension::explain,
                "pmuDiff", call -> Job.diff(call.twoFiles().get(0), call.twoFiles().get(1)),
                "pmuInspect", call -> Job.inspect(call.inputs()))
                .forEach((name, translation) -> binding.setVariable(name, new JobClosure(this, name, translation)));
    }

    @Override
    public void unload() {
        // The functions hold nothing between calls.
    }

    private static Job<?> check(ScriptCall call) {
        Optional<GivenPlan> held = call.takeIf(PLAN, PlacementResult.class).map(GivenPlan::of)
                .or(() -> call.takeIf(PLAN, GivenPlan.class));
        Path file = call.takeFile(PLAN);
        Inputs inputs = call.inputs();
        return held.isPresent() ? Job.check(inputs, held.get()) : Arguments.check(inputs, file);
    }

    private static Job<?> stage(ScriptCall call) {
        List<String> stages = call.takeWords("stages");
        String by = call.takeWord(BY);
        return ARGUMENTS.stage(call.inputs(), stages.isEmpty() ? null : String.join(",", stages), by);
    }

    private static Job<?> curve(ScriptCall call) {
        String by = call.takeWord(BY);
        String points = call.takeWord("points");
        return ARGUMENTS.curve(call.inputs(), by, points);
    }

    private static Job<?> compare(ScriptCall call) {
        String solvers = call.takeList("solvers");
        String formulations = call.takeList("formulations");
        return ARGUMENTS.compare(call.inputs(), solvers, formulations);
    }

    private static Job<?> explain(ScriptCall call) {
        Optional<PlacementResult> result = call.takeIf(PLAN, PlacementResult.class);
        Optional<GivenPlan> held = result.map(GivenPlan::of).or(() -> call.takeIf(PLAN, GivenPlan.class));
        Path file = call.takeFile(PLAN);
        List<String> items = call.takeWords("items");
        result.map(PlacementResult::study).ifPresent(call::studyUnlessNamed);
        Inputs inputs = call.inputs();
        return held.isPresent() ? Job.explain(inputs, held.get(), Selection.of(items.toArray(String[]::new)))
                : Arguments.explain(inputs, file, items, "plan: 'plan.json'");
    }
}
