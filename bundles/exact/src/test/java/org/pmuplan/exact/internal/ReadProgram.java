package org.pmuplan.exact.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.mip.MipModel;

/** An exported program as another solver would read it. The objective is the one sum that has no need. */
record ReadProgram(Map<String, Map<String, BigInteger>> sums, Map<String, BigInteger> needs, List<String> columns) {
    private static final Pattern TERM = Pattern.compile(" ([+-]) (\\d+) (\\S+)");

    static ReadProgram ofMps(String text) {
        String[] parts = text.split("(?m)^(ROWS|COLUMNS|RHS|BOUNDS|ENDATA)\n");
        Map<String, Map<String, BigInteger>> sums = new HashMap<>();
        Map<String, BigInteger> needs = new HashMap<>();
        cells(parts[1]).forEach(line -> sums.put(line[1], new HashMap<>()));
        cells(parts[2]).stream().filter(line -> !line[0].equals("MARKER") && !line[2].equals("0"))
                .forEach(line -> sums.get(line[1]).put(line[0], new BigInteger(line[2])));
        cells(parts[3]).forEach(line -> needs.put(line[1], new BigInteger(line[2])));
        return new ReadProgram(sums, needs, cells(parts[4]).stream().map(line -> line[2]).toList());
    }

    static ReadProgram ofLp(String text) {
        String[] parts = text.split("(?m)^(Minimize|Subject To|Binary|End)\n");
        Map<String, Map<String, BigInteger>> sums = new HashMap<>();
        Map<String, BigInteger> needs = new HashMap<>();
        (parts[1] + parts[2]).replaceAll("\n( [+-] )", "$1").lines().forEach(line -> {
            String[] sides = line.split(":| >= ");
            Map<String, BigInteger> sum = new HashMap<>();
            for (Matcher term = TERM.matcher(sides[1]); term.find();) {
                sum.put(term.group(3), new BigInteger(term.group(1) + term.group(2)));
            }
            sum.values().removeIf(weight -> weight.signum() == 0);
            sums.put(sides[0].strip(), sum);
            if (sides.length == 3) {
                needs.put(sides[0].strip(), new BigInteger(sides[2]));
            }
        });
        return new ReadProgram(sums, needs, parts[3].lines().map(String::strip).toList());
    }

    private static List<String[]> cells(String section) {
        return section.lines().map(line -> line.strip().split(" ")).toList();
    }

    /** By the backend alone; empty where there is no solution. */
    OptionalLong optimum() {
        MipModel model = new MipModel();
        Map<String, BigInteger> costs = sums.get("objective");
        columns.forEach(column -> model.addColumn(costs.getOrDefault(column, BigInteger.ZERO).doubleValue(), 0, 1,
                true));
        needs.forEach((row, need) -> model.addRow(sums.get(row).keySet().stream().mapToInt(columns::indexOf).toArray(),
                sums.get(row).values().stream().mapToDouble(BigInteger::doubleValue).toArray(), need.doubleValue(),
                Double.POSITIVE_INFINITY));
        return ServiceLoader.load(MipBackend.class).findFirst().orElseThrow().solve(model, () -> 60).values()
                .map(values -> OptionalLong.of(costs.entrySet().stream()
                        .mapToLong(cost -> cost.getValue().longValue() * (long) values[columns.indexOf(cost.getKey())])
                        .sum()))
                .orElse(OptionalLong.empty());
    }
}
