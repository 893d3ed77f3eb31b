package org.pmuplan.heuristics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pmuplan.InputException;
import org.pmuplan.internal.util.Values;
import org.pmuplan.internal.util.Words;

/** Reads a study's solver parameters. Those that nobody asks for are errors. */
final class Parameters {

    private final String solver;
    private final Map<String, String> given = new TreeMap<>();
    private final List<String> known = new ArrayList<>();

    Parameters(String solver, Map<String, String> typed) {
        this.solver = solver;
        typed.forEach((name, text) -> {
            if (given.put(Words.normalise(name), text) != null) {
                throw new InputException(label(Words.normalise(name)) + " is given twice");
            }
        });
    }

    int integer(String name, int standard, int least, int most) {
        return read(name).map(text -> (int) within(name, Values.integer(label(name), text), least, most))
                .orElse(standard);
    }

    double number(String name, double standard, double least, double most) {
        return read(name).map(text -> within(name, Values.number(label(name), text), least, most)).orElse(standard);
    }

    boolean flag(String name, boolean standard) {
        return read(name).map(text -> Values.flag(label(name), text)).orElse(standard);
    }

    void rejectUnread() {
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new InputException("the solver " + solver + " has no parameter '" + name + "', only "
                        + String.join(", ", known) + Words.hint(name, known));
            }
        }
    }

    private Optional<String> read(String name) {
        known.add(name);
        return Optional.ofNullable(given.get(name));
    }

    private double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(label(name) + " must lie between " + Words.number(least) + " and "
                    + Words.number(most) + ", not " + Words.number(value));
        }
        return value;
    }

    private String label(String name) {
        return solver + "'s parameter " + name;
    }
}
