package org.pmuplan.internal.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.RecordCount.Treatment;
import org.pmuplan.internal.text.Words;

/**
 * All that a reader says of one file, in any format: what became of each record, what was mended, and what the file
 * holds that the network can't. It is stored as {@link PropertyNames properties}, and so survives writing the case.
 *
 * <p>A reader counts every record once, with {@link #modelled}, {@link #irrelevant} or {@link #noted}. What IIDM says
 * itself needs no entry here: a line or transformer that is set fictitious is an equivalent, and a fictitious
 * substation, voltage level or configured bus holds no device.
 */
public final class FileReport {

    private record Mend(String what, boolean mattersToVerify) {
    }

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Mend, Set<String>> mends = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> propertiesById = new LinkedHashMap<>();

    /**
     * Counts records that are part of the network. Counts of one kind add up, and a count of 0 leaves no entry.
     *
     * @param kind the class, section or table, as the format's specification names it
     */
    public void modelled(String kind, int count) {
        count(Treatment.MODELLED, kind, count);
    }

    /** Counts records on which no plan depends, such as owners, limits or diagrams. */
    public void irrelevant(String kind, int count) {
        count(Treatment.IRRELEVANT, kind, count);
    }

    /** Counts records that are left out or simplified, and adds the note that says how, unless the count is 0. */
    public void noted(String kind, int count, String note) {
        count(Treatment.NOTED, kind, count);
        if (count > 0) {
            note(note);
        }
    }

    /** For a reader that writes the notes for its {@link Treatment#NOTED} records by itself. */
    public void count(Treatment treatment, String kind, int count) {
        if (count > 0) {
            counts.merge(PropertyNames.RECORDS + Words.of(treatment) + "." + kind, count, Integer::sum);
        }
    }

    /** Adds a whole sentence to the notes, once. */
    public void note(String note) {
        notes.add(note);
    }

    /**
     * Tells of a value that was replaced, on which neither a plan nor its verification depends. All the places of one
     * kind share a note.
     *
     * @param what a sentence with no full stop, such as "Reversed generator limits were swapped"
     * @param where such as "line 12" or an id
     */
    public void mended(String what, String where) {
        mends.computeIfAbsent(new Mend(what, false), key -> new LinkedHashSet<>()).add(where);
    }

    /** As {@link #mended}, for a value that changes an admittance or a ratio: {@code verify} is then refused. */
    public void mendedUnverifiably(String what, String where) {
        mends.computeIfAbsent(new Mend(what, true), key -> new LinkedHashSet<>()).add(where);
    }

    /**
     * Keeps a bus from giving an equation, since something that the network doesn't hold may inject there.
     *
     * @param id that of a configured bus; or of a voltage level, for all its buses
     * @param cause the kind of record that injects
     */
    public void unknownInjection(String id, String cause) {
        set(id, PropertyNames.INJECTION, cause);
    }

    /** As {@link #unknownInjection(String, String)}, at a node of a node-breaker voltage level. */
    public void unknownInjection(String voltageLevelId, int node, String cause) {
        set(voltageLevelId, PropertyNames.INJECTION_AT_NODE + node, cause);
    }

    /**
     * Puts a voltage level, with its equipment, in a substation of the file's own. IIDM can't where a transformer leads
     * from there to another one. An id that one of the network's substations has means that substation.
     */
    public void substation(String voltageLevelId, String substationId, @Nullable String name) {
        set(voltageLevelId, PropertyNames.SUBSTATION, substationId);
        if (name != null && !name.isBlank()) {
            set(voltageLevelId, PropertyNames.SUBSTATION_NAME, name);
        }
    }

    /** Gives a voltage level the position of its {@link #substation}, in degrees. */
    public void position(String voltageLevelId, double latitude, double longitude) {
        set(voltageLevelId, PropertyNames.LATITUDE, Double.toString(latitude));
        set(voltageLevelId, PropertyNames.LONGITUDE, Double.toString(longitude));
    }

    private void set(String id, String property, String value) {
        propertiesById.computeIfAbsent(id, key -> new LinkedHashMap<>()).put(property, value);
    }

    /** The notes, and then one for each kind of mend. */
    public List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        mends.forEach((mend, places) -> all.add(told(mend, places) + (mend.mattersToVerify()
                ? "; no plan depends on that, but verify does." : "; no plan depends on that.")));
        return all.stream().map(note -> note.replaceAll("\\R", " ")).toList();
    }

    private static String told(Mend mend, Set<String> places) {
        return mend.what() + " (" + Words.list(List.copyOf(places)) + ")";
    }

    /**
     * Stores this report in a network.
     *
     * @param earlierNotes those that the network already has, one a line
     * @param network sets a property of the network
     * @param elements gives, for an id, what sets a property of that element; null where the network has none
     * @throws IllegalStateException where the reader has named an element that the network doesn't have
     */
    public void writeTo(String earlierNotes, BiConsumer<String, String> network,
                        Function<String, @Nullable BiConsumer<String, String>> elements) {
        Set<String> all = new LinkedHashSet<>(earlierNotes.lines().toList());
        all.addAll(notes());
        if (!all.isEmpty()) {
            network.accept(PropertyNames.NOTES, String.join("\n", all));
        }
        counts.forEach((property, count) -> network.accept(property, count.toString()));
        mends.entrySet().stream().filter(mend -> mend.getKey().mattersToVerify()).findFirst().ifPresent(
                first -> network.accept(PropertyNames.UNVERIFIABLE, told(first.getKey(), first.getValue())));
        propertiesById.forEach((id, properties) -> {
            BiConsumer<String, String> element = elements.apply(id);
            if (element == null) {
                throw new IllegalStateException("the network has no " + id + " to mark with " + properties);
            }
            properties.forEach(element);
        });
    }
}
