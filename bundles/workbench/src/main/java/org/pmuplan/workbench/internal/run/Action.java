package org.pmuplan.workbench.internal.run;

import java.util.Arrays;
import org.pmuplan.workbench.internal.result.ResultFiles;

/** The three commands. */
enum Action {
    PLACE("org.pmuplan.workbench.place", "Place PMUs", "plan"),
    CHECK("org.pmuplan.workbench.check", "Check Plan", "check"),
    INSPECT("org.pmuplan.workbench.inspect", "Inspect", "inspection");

    final String title;
    /** Follows the case's name in the names of the files. */
    private final String product;
    private final String commandId;

    Action(String commandId, String title, String product) {
        this.commandId = commandId;
        this.title = title;
        this.product = product;
    }

    static Action ofCommand(String id) {
        return Arrays.stream(values()).filter(action -> action.commandId.equals(id)).findAny().orElseThrow();
    }

    String resultName(Subject subject) {
        return subject.stem() + "-" + product;
    }

    boolean made(ResultFiles files) {
        return files.stem().matches(".*-" + product + "(-\\d+)?");
    }
}
