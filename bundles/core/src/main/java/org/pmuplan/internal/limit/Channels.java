package org.pmuplan.internal.limit;

import java.util.List;
import org.pmuplan.feature.Feature;
import org.pmuplan.feature.Limit;
import org.pmuplan.feature.Rows;
import org.pmuplan.feature.Setup;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.StudyKey;

/** {@code max-channels}. */
public final class Channels implements Feature {

    @Override
    public String name() {
        return "channels";
    }

    @Override
    public List<StudyKey<?>> keys() {
        return List.of(StudyKeys.MAX_CHANNELS);
    }

    @Override
    public void apply(Setup setup) {
        setup.add(new MostChannels(StudyKeys.MAX_CHANNELS, setup.study().maxChannels().orElseThrow()));
    }

    private record MostChannels(StudyKey<?> key, int most) implements Limit {

        @Override
        public List<Unmet> brokenBy(Problem problem, Assessment plan) {
            return plan.bills().stream().filter(bill -> bill.measurements() > left(problem, bill.substation()))
                    .map(bill -> {
                        String id = problem.grid().substations().get(bill.substation()).id();
                        return Unmet.of(key, id, id + " has " + bill.measurements() + " new measurements, more than "
                                + key.name() + " " + most);
                    }).toList();
        }

        /** After the steps of a programme that are over. */
        private int left(Problem problem, int substation) {
            return Math.max(0, most - Model.of(problem).built().measurements().getOrDefault(substation, 0));
        }

        @Override
        public void state(Rows rows) {
            for (int substation = 0; substation < rows.problem().grid().substations().size(); substation++) {
                rows.limitMeasurements(substation, left(rows.problem(), substation));
            }
        }
    }
}
