package org.pmuplan.formats.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Yard;
import org.pmuplan.internal.text.Values;
import org.pmuplan.plan.GivenPlan;

/** The bays that a file lists, each with its yard where the file tells that. */
final class ListedBays {

    private final List<Bay> bays = new ArrayList<>();
    private final Map<Bay, Yard> yards = new HashMap<>();

    static Bay bay(Fields fields) {
        int[] side = {0};
        fields.text("side", text -> side[0] = Values.integer("side", text));
        return new Bay(fields.get("equipment").orElseGet(() -> fields.require("branch")).scalar("branch").text(),
                fields.require("voltageLevel").scalar("voltageLevel").text(), side[0]);
    }

    void add(Fields fields, Optional<Node> substation) {
        add(bay(fields), substation.map(id -> id.scalar("substation").text()).orElse(""),
                fields.get("kv").map(kv -> kv.scalar("kv")));
    }

    /** @param substation empty where it is not known */
    void add(Bay bay, String substation, Optional<Node.Scalar> kv) {
        bays.add(bay);
        if (!substation.isEmpty()) {
            yards.put(bay, new Yard(substation, kv.map(typed -> typed.place()
                    .locate(() -> Values.number("kv", typed.text()))).orElse(0.0)));
        }
    }

    GivenPlan addTo(GivenPlan plan) {
        return plan.withBays(bays).withYards(yards);
    }
}
