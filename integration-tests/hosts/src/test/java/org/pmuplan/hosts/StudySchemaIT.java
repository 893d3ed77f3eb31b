package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema in the standalone zip, as an editor's validator reads it. */
@Tag("packages")
class StudySchemaIT {

    private static JsonSchema schema;

    @BeforeAll
    static void read() throws IOException {
        try (ZipFile zip = new ZipFile(Built.feature("standalone", ".zip").toFile())) {
            schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(
                    zip.getInputStream(zip.getEntry("pmuplan-" + Built.VERSION + "/pmuplan-study.schema.json")));
        }
    }

    static List<Path> studies() throws IOException {
        List<Path> studies = new ArrayList<>(Built.files(Built.ROOT.resolve("examples"), ".*\\.yaml"));
        studies.add(Built.ROOT.resolve("bundles/formats/src/test/resources/version-1/study.yaml"));
        studies.add(Built.ROOT.resolve(
                "bundles/workbench/src/main/resources/org/pmuplan/workbench/internal/study/study.yaml"));
        return studies;
    }

    @ParameterizedTest
    @MethodSource("studies")
    void acceptsGoodStudies(Path study) throws IOException {
        assertThat(schema.validate(Files.readString(study), InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"survive: [site-loss, line-loss]", "survive: site-loss,line-loss", "survive: none",
        "survive: measurement-loss", "max-noise: 2.5", "instruments: {voltage: class 0.2, current: 1%}",
        "max-cost: 5000 EUR", "max-cost: 12.5", "step-names: [2027, 2028]", "title: 2030", "currency: EUR",
        "costs: {per-substation: {labour: 15000}}"})
    void acceptsEachFormOfAValue(String study) {
        assertThat(schema.validate(study, InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"objectiv: cost", "objective: price", "survive: [flood]", "depth: 1.5", "verify: maybe",
        "max-cost: much", "existing: {pmu: [3]}", "costs: {outages: 3}", "costs: {devices: rtus}", "version: 2",
        "max-noise: low", "instruments: {volts: 1%}"})
    void refusesMistakes(String study) {
        assertThat(schema.validate(study, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void givesAnEditorTheChoicesTheDefaultAndTheMeaning() {
        assertThat(schema.getSchemaNode().at("/properties/objective")).hasToString("{\"description\":\"sites | cost:"
                + " what the plan has least of.\",\"enum\":[\"sites\",\"cost\"],\"default\":\"sites\"}");
    }
}
