package org.pmuplan.report.internal;

import java.math.BigDecimal;
import java.util.Locale;
import org.pmuplan.internal.util.Words;

/** Numbers as the page shows them, the same in every locale. */
final class Figures {
    private Figures() {
    }

    static String number(double value) {
        BigDecimal exact = new BigDecimal(Words.number(value));
        return String.format(Locale.ROOT, "%,." + exact.scale() + "f", exact);
    }

    static String count(long count, String one, String many) {
        return number(count) + " " + (count == 1 ? one : many);
    }

    /** Never 100% for less than all. */
    static String percent(double part, double whole) {
        long tenths = whole > 0 ? Math.round(1000 * part / whole) : 0;
        return number((part < whole ? Math.min(tenths, 999) : tenths) / 10.0) + "%";
    }
}
