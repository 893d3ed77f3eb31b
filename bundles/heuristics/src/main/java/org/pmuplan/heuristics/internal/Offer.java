package org.pmuplan.heuristics.internal;

/** An option in a greedy queue. The highest value comes first, and then the lowest tie. */
record Offer(int option, double value, double tie) implements Comparable<Offer> {

    @Override
    public int compareTo(Offer other) {
        return value == other.value ? Double.compare(tie, other.tie) : Double.compare(other.value, value);
    }
}
