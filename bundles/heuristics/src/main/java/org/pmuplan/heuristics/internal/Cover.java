package org.pmuplan.heuristics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;

/**
 * A choice among {@link Options}, with a counter for each need. Changing one option, or asking what a change would do,
 * takes only the time of that option's own needs.
 */
final class Cover {

    private final Needs needs;
    private final Options options;
    private int needsTaken;

    private final List<int[]> helpers = new ArrayList<>();
    private final BitSet direct = new BitSet();
    /** For each row, the measurements that it still lacks; negative where it has some to spare. */
    private int[] lacking = new int[16];
    /** For each option, its rows, and how many measurements it brings to each. */
    private final IntList[] rowsOf;
    private final IntList[] sharesOf;

    private final BitSet chosen = new BitSet();
    /** Holds all unmet rows, and some that have been met since. */
    private final IntList suspects = new IntList();
    private boolean[] suspected = new boolean[lacking.length];
    private final IntList changes = new IntList();

    Cover(Needs needs, Options options) {
        this.needs = needs;
        this.options = options;
        rowsOf = new IntList[options.count()];
        sharesOf = new IntList[options.count()];
        Arrays.setAll(rowsOf, option -> new IntList());
        Arrays.setAll(sharesOf, option -> new IntList());
        takeNewNeeds();
    }

    Options options() {
        return options;
    }

    /** Adds a row that asks for so many measurements. An option is listed once for each that it would bring. */
    void require(int[] listed, int count, boolean isDirect) {
        int row = helpers.size();
        if (row == lacking.length) {
            lacking = Arrays.copyOf(lacking, 2 * row);
            suspected = Arrays.copyOf(suspected, 2 * row);
        }
        lacking[row] = count;
        direct.set(row, isDirect);
        suspect(row);
        int[] sorted = Arrays.stream(listed).sorted().toArray();
        IntList distinct = new IntList();
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            int share = Math.min(count, to - from);
            distinct.add(sorted[from]);
            rowsOf[sorted[from]].add(row);
            sharesOf[sorted[from]].add(share);
            lacking[row] -= chosen.get(sorted[from]) ? share : 0;
        }
        helpers.add(distinct.toArray());
    }

    private void takeNewNeeds() {
        while (needsTaken < needs.size()) {
            Need need = needs.get(needsTaken++);
            require(Arrays.stream(need.ends()).map(options::measuring).filter(option -> option >= 0).toArray(),
                    need.count(), need.direct());
        }
    }

    /** Whether the choice meets the whole study. If not, {@link #unmetRows()} tells why, time permitting. */
    boolean confirm(Deadline deadline) {
        takeNewNeeds();
        boolean valid = unmetRows().length == 0
                && (needs.areAllListed() || needs.confirm(options.plan(chosen), deadline));
        takeNewNeeds();
        return valid;
    }

    boolean has(int option) {
        return chosen.get(option);
    }

    /** A copy. */
    BitSet chosen() {
        return (BitSet) chosen.clone();
    }

    /** Replaces the choice, and sets a {@link #checkpoint()}. */
    void load(BitSet wanted) {
        BitSet different = chosen();
        different.xor(wanted);
        for (int option = different.nextSetBit(0); option >= 0; option = different.nextSetBit(option + 1)) {
            toggle(option);
        }
        checkpoint();
    }

    void flip(int option) {
        changes.add(option);
        toggle(option);
    }

    private void toggle(int option) {
        chosen.flip(option);
        boolean added = chosen.get(option);
        IntList rows = rowsOf[option];
        IntList shares = sharesOf[option];
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            lacking[row] += added ? -shares.get(i) : shares.get(i);
            if (!added && lacking[row] > 0) {
                suspect(row);
            }
        }
        options.onChange(option, added);
    }

    void checkpoint() {
        changes.clear();
    }

    /** The options flipped since the checkpoint. */
    int[] changes() {
        return changes.toArray();
    }

    /** Goes back to the checkpoint. */
    void undo() {
        while (!changes.isEmpty()) {
            toggle(changes.removeLast());
        }
    }

    private void suspect(int row) {
        if (!suspected[row]) {
            suspected[row] = true;
            suspects.add(row);
        }
    }

    /** In ascending order. */
    int[] unmetRows() {
        int[] rows = suspects.toArray();
        suspects.clear();
        for (int row : rows) {
            suspected[row] = false;
            if (isUnmet(row)) {
                suspect(row);
            }
        }
        return suspects.toSortedSet();
    }

    boolean isUnmet(int row) {
        return lacking[row] > 0;
    }

    boolean isDirect(int row) {
        return direct.get(row);
    }

    /** Don't change the array. */
    int[] helpers(int row) {
        return helpers.get(row);
    }

    /** Don't change the list. */
    IntList rowsOf(int option) {
        return rowsOf[option];
    }

    /** How many measurements the option brings to each of its {@link #rowsOf rows}. Don't change the list. */
    IntList sharesOf(int option) {
        return sharesOf[option];
    }

    /** How many measurements each row asks for. */
    int[] counts() {
        int[] counts = Arrays.copyOf(lacking, helpers.size());
        for (int option : Ints.of(chosen)) {
            for (int i = 0; i < rowsOf[option].size(); i++) {
                counts[rowsOf[option].get(i)] += sharesOf[option].get(i);
            }
        }
        return counts;
    }

    /** How many lacking measurements the option would bring; zero if it brings none to a row that is asked about. */
    int gain(int option, boolean onlyIfDirect) {
        IntList rows = rowsOf[option];
        int gain = 0;
        boolean wanted = !onlyIfDirect;
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.get(i);
            if (lacking[row] > 0) {
                gain += Math.min(lacking[row], sharesOf[option].get(i));
                wanted = wanted || direct.get(row);
            }
        }
        return wanted ? gain : 0;
    }

    /** Whether the option is chosen, and all its rows are met without it. */
    boolean isSpare(int option) {
        if (!chosen.get(option)) {
            return false;
        }
        IntList rows = rowsOf[option];
        for (int i = 0; i < rows.size(); i++) {
            if (lacking[rows.get(i)] + sharesOf[option].get(i) > 0) {
                return false;
            }
        }
        return true;
    }
}
