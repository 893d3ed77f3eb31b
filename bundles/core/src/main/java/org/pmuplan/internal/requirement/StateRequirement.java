package org.pmuplan.internal.requirement;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.Scenario;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Plan;

/**
 * One thing that a study asks of one state. For a plan in a scenario, it lists its {@link Violation}s. The check words
 * these, the exact solver makes rows of them, and the heuristics repair them. More measurements must never break it.
 *
 * <p>It asks something of each of its <em>subjects</em>, which it numbers as it likes; {@code best-effort} excuses them
 * one by one. The methods that allow a shortcut say no unless they are overridden, which is slow but never wrong.
 */
public abstract class StateRequirement {

    protected final StateModel state;
    /** The constructor fills these: all subjects, and those that must hold after each failure too. */
    protected final BitSet subjects = new BitSet();
    protected final BitSet surviving = new BitSet();

    protected StateRequirement(StateModel state) {
        this.state = state;
    }

    /** After a failure, what is violated on the intact grid as well may be left out. */
    protected abstract void findViolations(Observation seen, Consumer<Violation> found);

    /** The study key and the subject's id, to name the rows of an exported program. */
    public String describe(int subject) {
        return getClass().getSimpleName() + " " + subject;
    }

    /** The same for a subject in every state. */
    public String identity(int subject) {
        return describe(subject);
    }

    /** Lists the demands that are known ahead of any plan, and returns whether they say all. */
    protected boolean listDemands(Demands demands) {
        return false;
    }

    /** Whether its remedies take so long to work out that they wait until a plan meets the other requirements. */
    protected boolean hasSlowRemedies() {
        return false;
    }

    /**
     * For a search that has run out of time: joint ends that mend what this plan violates, with no thought of the cost.
     */
    public int[] quickRemedy(Plan plan) {
        return Ints.NONE;
    }

    /** Of the subjects that a plan fails, the part that it does meet. A best effort excuses only the rest. */
    public Optional<StateRequirement> partMetBy(Observation intact) {
        return Optional.empty();
    }

    /** Whether it is sure to hold when every end in a substation is measured. */
    public boolean holdsWhenAllIsMeasured() {
        return false;
    }

    /** Of an end that is alone in its substation, on a line: whether measuring the other end instead does as well. */
    public boolean allowsMoving(int end) {
        return false;
    }

    public final StateModel state() {
        return state;
    }

    public final int[] subjects() {
        return Ints.of(subjects);
    }

    final boolean asks(int subject, Scenario scenario) {
        return (scenario.isIntact() ? subjects : surviving).get(subject);
    }

    /** The failures that some subject must survive. */
    protected final List<Scenario> failures() {
        return surviving.isEmpty() ? List.of() : state.scenarios().failures();
    }
}
