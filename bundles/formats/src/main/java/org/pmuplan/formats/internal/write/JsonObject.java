package org.pmuplan.formats.internal.write;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Keys in order, with strings, numbers, booleans, lists and further objects as their values. */
public final class JsonObject {

    /** Stands for JSON's null. */
    static final Object NULL = new Object();

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** For times and ratios, whose last digits mean nothing. */
    static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    JsonObject put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    JsonObject putAll(Map<String, ?> more) {
        values.putAll(more);
        return this;
    }

    /** Leaves the key out where the value is an empty optional, list or object. */
    JsonObject putAny(String key, Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(present -> put(key, present)).orElse(this);
        }
        boolean empty = value instanceof Collection<?> list && list.isEmpty()
                || value instanceof JsonObject object && object.values.isEmpty();
        return empty ? this : put(key, value);
    }

    public Map<String, Object> values() {
        return values;
    }
}
