package org.pmuplan.workbench.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.pmuplan.workbench.internal.Locations;

/** What the dialog asks for, and a host may pass as the command's parameters. */
record Choices(Optional<Path> study, Optional<String> solver, Optional<Path> plan, Optional<Path> folder) {

    /** @param texts gives a parameter's text by its id; a blank one is not set */
    static Choices parse(Function<String, String> texts) {
        Function<String, Optional<String>> set = texts.andThen(
                text -> Optional.of(text.strip()).filter(stripped -> !stripped.isEmpty()));
        return new Choices(set.apply("study").map(Locations::parse), set.apply("solver"),
                set.apply("plan").map(Locations::parse), set.apply("folder").map(Locations::parse));
    }
}
