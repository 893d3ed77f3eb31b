package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pmuplan.InputException;
import org.pmuplan.study.Instruments;
import org.pmuplan.study.Study;

class InstrumentsTest {
    private Samples samples;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private Study study(String voltage, String current, String floor) {
        return samples.study("instruments:\n  voltage: " + voltage + "\n  current: " + current + "\n  floor: " + floor);
    }

    /** Class 0.5 of a current transformer: the root of 0.5 squared and of 30 minutes, or 0.873%, squared. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"0.5%|1 %|50|0.5|1|50", "0,2 %|1%|40 A|0.2|1|40",
        "class 0.5|Class 0,5|0.1 kA|0.767|1.006|100", "cl. 1.0|0.2s|0|1.534|0.353|0", "3P|5P20|5A|4.603|2.012|5"})
    void takesPercentagesAndClasses(String voltage, String current, String floor, double voltagePercent,
                                    double currentPercent, double amperes) {
        assertThat(study(voltage, current, floor).instruments())
                .contains(Instruments.of(voltagePercent, currentPercent).withFloorAmperes(amperes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"0.5|1%|0|line 2: voltage '0.5' is ambiguous: write 0.5% or class 0.5",
        "1%|3P|0|line 3: current must be a percentage", "class 10|1%|0|not 'class 10'",
        "0%|1%|0|must be from 0.001% to 100%", "1%|1%|-5|line 4: floor", "1%|1%|10%|line 4: floor"})
    void refusesWhatItCouldMisread(String voltage, String current, String floor, String cause) {
        assertThatThrownBy(() -> study(voltage, current, floor)).isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
