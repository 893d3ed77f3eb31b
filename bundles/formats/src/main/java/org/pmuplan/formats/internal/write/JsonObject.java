package org.pmuplan.formats.internal.write;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pmuplan.internal.util.Words;

/** Keys in order, with strings, numbers, booleans, lists and further objects as their values. */
public final class JsonObject {

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Money and weights are sums, whose last binary digits mean nothing. */
    static BigDecimal rounded(double value) {
        return new BigDecimal(Words.number(value));
    }

    JsonObject put(String key, Object value) {
        values.put(key, value);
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
