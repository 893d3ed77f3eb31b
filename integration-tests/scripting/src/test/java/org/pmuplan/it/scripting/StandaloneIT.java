package org.pmuplan.it.scripting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pmuplan.it.scripting.Itools.Run;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell script")
class StandaloneIT extends ItoolsContract {

    @Override
    Itools installIn(Path home) throws IOException {
        return Itools.standalone(home);
    }

    @Test
    void theStudyWinsOverTheConfiguration() throws Exception {
        write("config.yml", fromTheManual("yaml"));
        write("study.yaml", "time-limit: 90");
        succeed("pmu-placement --case-file ieee:14 --parameters-file study.yaml --output-file plan.json");
        assertThat(folder.resolve("plan.json")).content()
                .contains("\"zero-injection\": \"propagate\"", "\"time-limit\": 90");
    }

    @Test
    void aScriptGivesKeysOverAStudyOverTheConfiguration() throws Exception {
        copySample();
        write("config.yml", fromTheManual("yaml"));
        write("study.yaml", "prohibited: [2]\nseed: 5\nsites: bus");
        write("plan.groovy", """
                report = com.powsybl.commons.report.ReportNode.newRootReportNode()
                        .withAllResourceBundlesFromClasspath().withMessageTemplate('script').build()
                network = loadNetwork('three.m')
                result = pmuPlacement(network, "study.${'yaml'}", report, seed: 6)
                println "${result.study().timeLimit()} ${result.study().sites()} ${result.study().seed()}"
                println "${result.siteIds().size()} ${'BUS-2' in result.siteIds()} ${report.children.empty}"
                println pmuPlacement(network, org.pmuplan.study.Study.defaults()).siteIds()
                network.variantManager.cloneVariant('InitialState', 'later')
                println pmuPlacement(network, variants: ['InitialState', 'later']).problem().states()*.name()
                println "${pmuPlacement([network, loadNetwork('three.m')]).growth().size()} steps"
                [{ pmuPlacement() }, { pmuPlacement(network, tapps: 'known') }].each {
                    try { it() } catch (org.pmuplan.InputException e) { println e.message }
                }
                """);
        assertThat(succeed("run-script --file plan.groovy").out()).containsSubsequence("60.0 BUS 6", "1 false false",
                "[SUB-2]", "[InitialState, later]", "2 steps", "takes a network", "nearest match is 'taps'");
    }

    @Test
    void drawsACurveAndTellsWhatChanged() throws Exception {
        succeed("pmu-curve --case-file ieee:30 --by sites --points 7 --output-file points --output-format CSV"
                + " --output-file old --output-format JSON");
        assertThat(folder.resolve("points")).content().hasLineCount(9);
        write("study.yaml", "mandatory: [1]");
        succeed("pmu-placement --case-file ieee:30 --parameters-file study.yaml --output-file new.json");
        assertThat(succeed("pmu-diff --old-file old --new-file new.json --output-file changes.json").out())
                .contains("Study keys that differ", "mandatory");
        assertThat(folder.resolve("changes.json")).content().contains("mandatory");
    }

    @Test
    void comparesAndInspects() throws Exception {
        String compare = "pmu-compare --case-file ieee:14 --solvers exact,greedy --formulations none";
        succeed(compare + " --output-file rows.csv");
        assertThat(folder.resolve("rows.csv")).content().hasLineCount(3).contains("exact", "greedy");
        write("study.yaml", "prohibited: all");
        assertThat(itools.run(folder, compare + " --parameters-file study.yaml").status()).isEqualTo(3);
        assertThat(succeed("pmu-inspect --case-file ieee:14").out()).contains("14 buses");
    }

    @Test
    void aScriptHasEveryJob() throws Exception {
        write("jobs.groovy", fromTheManual("groovy", 2) + """
                println "check: ${pmuCheck(network, plan: 'plan.json').status()} ${pmuCheck(network).status()}"
                println "held: ${pmuCheck(network, plan: result).siteIds().size()}"
                println "stage: ${pmuStage(network, stages: [2, 2]).stages().size()}"
                println "curve: ${pmuCurve(network, by: 'sites', points: 7).curve().get().points().size()}"
                println "compare: ${pmuCompare(network, solvers: ['greedy'], formulations: []).solvers()*.name()}"
                loose = pmuPlacement(network, zero_injection: 'propagate', output: 'loose.json')
                println "explain: ${pmuExplain(network, plan: loose).plan().study().zeroInjection()}"
                println "diff: ${pmuDiff('plan.json', 'loose.json').summary().contains('none -> propagate')}"
                println "inspect: ${pmuInspect(cases: ['ieee:30', 'ieee:30']).states().size()}"
                println "again: ${pmuPlacement(network).siteIds().size()} ${pmuPlacement(cases: 'built.xiidm').cost()}"
                [{ pmuStage(network) }, { pmuDiff('plan.json') }, { pmuPlacement(network, points: 3) },
                 { pmuInspect(network, output: 'grid.csv') }, { pmuExplain(network, items: 'S4') },
                 { pmuPlacement(network, cases: 'ieee:14') }, { pmuPlacement(network, import_parameters: [a: 1]) }
                ].each { try { it() } catch (org.pmuplan.InputException e) { println e.message } }
                """);
        assertThat(succeed("run-script --file jobs.groovy").out()).containsSubsequence("S4 is in the plan",
                "check: FEASIBLE INFEASIBLE", "held: 7", "stage: 3", "curve: 8", "compare: [greedy]",
                "explain: PROPAGATE", "diff: true", "inspect: 2", "again: 7 0.0", "needs steps", "two result files",
                "'points'", "inspect has no csv output", "give the plan with plan:", "takes a network or cases",
                "read already");
        assertThat(folder.resolve("plan.html")).content().containsIgnoringCase("<!doctype html>");
    }

    @Test
    void importParametersReachTheImporter() throws Exception {
        copySample();
        succeed("pmu-placement --case-file three.m -I matpower.import.ignore-base-voltage=true --output-file bill.csv"
                + " --output-case-file flat --output-case-format XIIDM");
        assertThat(folder.resolve("flat")).content().contains("nominalV=\"1.0\"");
        assertThat(folder.resolve("bill.csv")).content().contains("SUB-2");
    }

    @Test
    void noPlanIsStatusThreeAndWritesNoNetwork() throws Exception {
        write("study.yaml", "prohibited: all");
        Run run = itools.run(folder, "pmu-placement --case-file ieee:14 --parameters-file study.yaml"
                + " --output-file plan.json --output-case-file built.xiidm");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("prohibited");
        assertThat(run.err()).hasLineCount(2).contains("built.xiidm was not written");
        assertThat(folder.resolve("plan.json")).content().contains("\"infeasible\"");
        assertThat(folder.resolve("built.xiidm")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"none.m,none.m: no such file", "three.m --output-file three.m --output-format CSV,three.m",
        "three.m --output-file plan.pdf,must be one of json", "three.m --output-format CSV,needs --output-file",
        "three.m study.yaml,study.yaml: no such file", "three.m --output-file a.json study.yaml,belongs to no option",
        "three.m --output-file a --output-file b --output-format CSV,as often as",
        "three.m --output-file a.json --output-file ./a.json,both name"})
    void badInputIsStatusTwoWithNoStackTrace(String arguments, String cause) throws Exception {
        copySample();
        Run run = itools.run(folder, "pmu-placement --case-file " + arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().findFirst().orElseThrow()).startsWith("error: ").contains(cause);
        assertThat(run.err()).doesNotContain("Exception");
        assertThat(run.out()).as("refused before the solve").isEmpty();
    }

    private void copySample() throws IOException {
        Files.copy(Itools.ROOT.resolve("bundles/cases/src/test/resources/three.m"), folder.resolve("three.m"));
    }
}
