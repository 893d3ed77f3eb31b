package org.pmuplan.internal.reshape;

import java.util.List;
import org.pmuplan.grid.Grid;

/** Finds the equipment that a study names. Not safe for use by several threads. */
public final class Finder {

    private final Catalog inScope;
    private final Catalog whole;
    private final List<String> notes;

    /** What is passed over is told in {@code notes}. */
    public Finder(Grid grid, Grid wholeGrid, List<String> notes) {
        inScope = new Catalog(grid);
        whole = wholeGrid == grid ? inScope : new Catalog(wholeGrid);
        this.notes = notes;
    }

    /** For a key that asks for something: equipment that the study has left out is an error. */
    public Search requirements(String key) {
        return new Search(key, inScope, whole, notes, false);
    }

    /** For a key that only tells something: equipment that the study has left out gets a note. */
    public Search facts(String key) {
        return new Search(key, inScope, whole, notes, true);
    }
}
