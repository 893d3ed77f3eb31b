package org.pmuplan.study;

/** The ends that some branches have at some buses. No branch at all means every branch there. */
public record BranchEnds(Selection buses, Selection branches) {

    /** Every branch end at a bus. */
    public static BranchEnds at(String bus) {
        return new BranchEnds(Selection.of(bus), Selection.NONE);
    }

    /** One end of one branch. */
    public static BranchEnds of(String branch, String bus) {
        return new BranchEnds(Selection.of(bus), Selection.of(branch));
    }
}
