package org.pmuplan.matpower.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What MATPOWER's {@code idx_bus}, {@code idx_brch} and {@code idx_gen} return, in the order that they return it. */
final class ColumnNames {

    static final Map<String, Map<String, Integer>> BY_FUNCTION = Map.of(
            "idx_bus", numbered("PQ PV REF NONE 1 BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN"
                    + " LAM_P LAM_Q MU_VMAX MU_VMIN"),
            "idx_brch", numbered("F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS"
                    + " 14 PF QF PT QT MU_SF MU_ST 12 ANGMIN ANGMAX 20 MU_ANGMIN MU_ANGMAX"),
            "idx_gen", numbered("GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN 22 MU_PMAX MU_PMIN MU_QMAX"
                    + " MU_QMIN 11 PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"));

    private ColumnNames() {
    }

    /** What {@code define_constants} defines. */
    static Map<String, Value> all() {
        Map<String, Value> all = new HashMap<>();
        BY_FUNCTION.values().forEach(names -> names.forEach((name, column) -> all.put(name, Matrix.of(column))));
        return all;
    }

    static List<Integer> returnedBy(String function) {
        return List.copyOf(BY_FUNCTION.getOrDefault(function, Map.of()).values());
    }

    /** Counts from 1; a number among the names restarts the count. */
    private static Map<String, Integer> numbered(String names) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        int next = 1;
        for (String word : names.split(" ")) {
            if (Source.isLetter(word.charAt(0))) {
                columns.put(word, next++);
            } else {
                next = Integer.parseInt(word);
            }
        }
        return columns;
    }
}
