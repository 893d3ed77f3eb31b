package org.pmuplan.formats.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.internal.text.Values;
import org.pmuplan.study.Step;

/** Reads the steps of a programme. */
final class StepsParser {

    private static final Pattern BUILT_IN = Pattern.compile("(?i)ieee:\\d+");

    private final Sources sources;

    StepsParser(Sources sources) {
        this.sources = sources;
    }

    /** A bare name is a step without limits. */
    List<Step> parse(Node node) {
        return Equipment.entries(node).stream().map(entry -> entry instanceof Node.Scalar name ? named(name)
                : step(Fields.of(entry, "a step", "name", "max-cost", "max-sites", "cases"))).toList();
    }

    private static Step named(Node.Scalar name) {
        return name.place().locate(() -> Step.of(name.text()));
    }

    private Step step(Fields fields) {
        // A limit that is left blank would be no limit at all.
        fields.blankKeys().stream().findFirst().ifPresent(key -> {
            throw key.place().error("'" + key.text() + "' has no value in this step");
        });
        Step[] step = {named(fields.require("name").scalar("name"))};
        fields.get("max-cost").map(value -> value.scalar("max-cost"))
                .ifPresent(typed -> step[0] = step[0].withMaxCost(sources.budget("max-cost", typed)));
        fields.text("max-sites", text -> step[0] = step[0].withMaxSites(Values.integer("max-sites", text)));
        fields.get("cases").ifPresent(list -> {
            step[0] = step[0].withCases(Equipment.entries(list).stream().map(name -> located(name.scalar("cases")))
                    .toList());
            if (step[0].cases().isEmpty()) {
                throw list.place().error("'cases' lists nothing");
            }
        });
        return step[0];
    }

    /** In full, so that a result that holds the study finds the file from any folder. */
    private static String located(Node.Scalar name) {
        return BUILT_IN.matcher(name.text()).matches() ? name.text()
                : Sources.resolve(name).toAbsolutePath().normalize().toString();
    }
}
