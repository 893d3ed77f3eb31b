package org.pmuplan.matpower.text;

import java.util.List;
import java.util.Map;

/** What a variable holds. Values are never changed once they are made. */
public sealed interface Value permits Matrix, Value.Text, Value.Cells, Value.Struct, Value.Unknown {

    record Text(String text) implements Value {
    }

    /** A cell array or a column of strings, row after row. */
    record Cells(List<Value> values) implements Value {
    }

    record Struct(Map<String, Value> fields) implements Value {
    }

    /** What only running the file would tell, or what is malformed. */
    record Unknown(int line, String reason) implements Value {
    }
}
