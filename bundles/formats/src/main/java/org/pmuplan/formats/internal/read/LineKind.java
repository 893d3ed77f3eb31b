package org.pmuplan.formats.internal.read;

import java.util.List;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;

/** The keys under {@code costs} that hold cost lines. */
public enum LineKind {
    PER_SUBSTATION,
    PER_NEW_SUBSTATION,
    PER_CHANNEL;

    public static LineKind of(CostLine line, Costs costs) {
        return line.per() == CostLine.Per.CHANNEL ? PER_CHANNEL
                : costs.firstDeviceLines().contains(line.name()) ? PER_NEW_SUBSTATION : PER_SUBSTATION;
    }

    public String key() {
        return Words.of(this);
    }

    CostLine.Per per() {
        return this == PER_CHANNEL ? CostLine.Per.CHANNEL : CostLine.Per.SUBSTATION;
    }

    public List<CostLine> linesIn(Costs costs) {
        return costs.lines().stream().filter(line -> of(line, costs) == this).toList();
    }
}
