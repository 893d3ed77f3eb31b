package org.pmuplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.grid.Bus;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.plan.Verification;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Item;
import org.pmuplan.study.Objective;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Taps;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.ZeroInjection;

class PageInBrowserTest {
    private static final String MEASURED = "#12407a";
    private static final String NEIGHBOUR = "#4fb0d8";
    private static final String DEDUCED = "#f0b429";
    private static final String DARK = "#c9302c";
    private static final String LARGEST_ERROR = "#5b2a86";
    private static final String CHOSEN = "#e8590c";

    @TempDir
    static Path folder;
    private static Browser browser;

    /** Not once for all, so that each test shows as skipped where there is no browser. */
    @BeforeEach
    void start() {
        if (browser == null) {
            browser = new Browser(folder);
        }
    }

    @AfterEach
    void nothingWentWrong() {
        if (browser != null) {
            browser.assertQuiet();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Network read(String name) {
        return CaseReader.read(name, Map.of()).network();
    }

    private static void goTo(String text) {
        browser.find("#search").clear();
        browser.find("#search").sendKeys(text, Keys.ENTER);
    }

    @Test
    void drawsHowBusesAreObservedAndZooms() throws IOException {
        browser.open(PmuPlacement.run(read("ieee:118"),
                Study.builder().zeroInjection(ZeroInjection.PROPAGATE).build()));

        assertThat(List.of(MEASURED, NEIGHBOUR, DEDUCED)).allMatch(colour -> browser.patch(colour).pixels() > 0);
        assertThat(browser.patch(DARK).pixels()).isZero();
        assertThat(browser.find("#caption").getText()).startsWith("Schematic");
        Browser.Patch whole = browser.patch(NEIGHBOUR);
        browser.find("#zoom-out").click();
        assertThat(browser.patch(NEIGHBOUR).pixels()).isLessThan(whole.pixels());
        browser.find("#zoom-fit").click();
        assertThat(browser.patch(NEIGHBOUR)).isEqualTo(whole);
    }

    @Test
    void chartsWhatEachExtraSumBuys() throws IOException {
        browser.open(PmuPlacement.find().curve(read("ieee:14"), Study.builder().sites(Sites.BUS).taps(Taps.KNOWN)
                .build(), Objective.SITES, 20));

        assertThat(browser.texts("#returns-chart circle.step")).containsExactly("Budget: 0, coverage: 0",
                "Budget: 1, coverage: 6", "Budget: 2, coverage: 10", "Budget: 3, coverage: 13",
                "Budget: 4, coverage: 14");
    }

    @Test
    void coloursBusesByTheirExpectedError() throws IOException {
        PlacementResult plan = PmuPlacement.run(read("ieee:14"), Study.defaults());
        Map<String, Double> errors = plan.grid().buses().stream()
                .collect(Collectors.toMap(Bus::id, bus -> bus == plan.grid().buses().get(0) ? 7.5 : 0.2));
        browser.open(plan.toBuilder().verification(Verification.builder().errorPercent(errors).build()).build());
        assertThat(browser.patch(LARGEST_ERROR).pixels()).isZero();

        browser.find("#layer option:last-child").click();

        assertThat(browser.patch(LARGEST_ERROR).pixels()).isPositive();
        assertThat(browser.patch(NEIGHBOUR).pixels()).isZero();
        goTo(plan.grid().buses().get(0).id());
        assertThat(browser.find("#details").getText()).contains("Expected error 7.5%");
    }

    @Test
    void findsEquipmentAndPicksItByClick() throws IOException {
        PlacementResult result = PmuPlacement.run(read("ieee:30"), Study.defaults());
        String site = result.siteIds().get(3);
        browser.open(result);

        goTo("no such thing");
        assertThat(browser.find("#matches").getText()).isEqualTo("Nothing matches.");
        goTo("l23-24");
        assertThat(browser.texts("#details h3")).containsExactly("L23-24-1");
        goTo(site);
        assertThat(browser.patch(CHOSEN).pixels()).isPositive();
        // The search has put the substation in the middle, which is where a click lands.
        browser.find("canvas").click();
        assertThat(browser.find("#details").getText()).contains(site, "To open:", "measured, with the current in");
    }

    @Test
    void sortsTheBillByValue() throws IOException {
        PlacementResult result = PmuPlacement.run(read("ieee:118"),
                Study.builder().costs(Costs.builder().outage(990).build()).build());
        List<Double> costs = result.assessment().bills().stream().map(bill -> bill.cost()).sorted().toList();
        assertThat(costs).anyMatch(cost -> cost < 1000).anyMatch(cost -> cost > 1000);
        browser.open(result);

        browser.find("#materials th:last-child button").click();
        assertThat(shownCosts()).isEqualTo(costs.stream().sorted(Comparator.reverseOrder()).toList());
        browser.find("#materials th:last-child button").click();
        assertThat(shownCosts()).isEqualTo(costs);
        browser.find("#materials tbody button").click();
        assertThat(browser.texts("#details h3")).containsExactly(browser.texts("#materials tbody button").get(0));
    }

    private static List<Double> shownCosts() {
        return browser.texts("#materials tbody td:last-child").stream()
                .map(text -> Double.valueOf(text.replace(",", ""))).toList();
    }

    @Test
    void namesStayText() throws IOException {
        String name = "</div></script><b class=\"planted\">Zürich &amp; Søn</b><!-- '";
        Network network = read("ieee:14");
        network.getSubstations().forEach(substation -> substation.setName(name));
        network.getLines().forEach(line -> line.setName(name));
        network.getBusBreakerView().getBuses().forEach(bus -> bus.setName(name));
        Costs costs = Costs.builder().pmus(List.of(PmuModel.of(1, 6).withName(name))).build();
        browser.open(PmuPlacement.run(network, Study.builder().costs(costs).build()).toBuilder().notes(List.of(name))
                .build());

        browser.find("#search").sendKeys("zürich");
        browser.find("#matches button").click();

        assertThat(browser.texts("#details h3")).singleElement().asString().startsWith(name);
        for (String place : List.of("#materials td", "#materials th", "#costs td", "#assumptions li")) {
            assertThat(browser.texts(place)).contains(name);
        }
        assertThat(browser.texts(".planted")).isEmpty();
    }

    @Test
    void putsSubstationsWhereTheyAre() throws IOException {
        Network network = read("ieee:14");
        int count = 0;
        for (Substation substation : network.getSubstations()) {
            if (!substation.getId().equals("S14")) {
                Coordinate place = substation.getId().equals("S1") ? new Coordinate(50, -2)
                        : new Coordinate(44 + count % 3, 3 + count++ * 0.5);
                substation.newExtension(SubstationPositionAdder.class).withCoordinate(place).add();
            }
        }
        browser.open(PmuPlacement.find().check(network, Study.defaults(), GivenPlan.ofSites(Selection.of("S1"))));

        assertThat(browser.find("#caption").getText()).startsWith("Geographic").endsWith(": 1.");
        Browser.Patch northWest = browser.patch(MEASURED);
        Browser.Patch rest = browser.patch(DARK);
        assertThat(northWest.x()).isLessThan(rest.x() - 300);
        assertThat(northWest.y()).isLessThan(rest.y() - 300);
    }

    @Test
    void stepsThroughARollOut() throws IOException {
        PlacementResult result = PmuPlacement.find().stage(read("ieee:118"), Study.defaults(),
                new StageBudgets(Objective.SITES, List.of(10.0, 10.0)));
        browser.open(result);

        assertThat(browser.texts("#roll-out tbody td:last-child"))
                .isEqualTo(result.stages().stream().map(stage -> stage.proof()).toList());
        assertThat(browser.texts("#chart circle.step")).hasSize(3).first().asString().startsWith("Sites: 10,")
                .endsWith("observed: " + result.stages().get(0).assessment().observedBuses());
        assertThat(browser.patch(DARK).pixels()).isZero();
        browser.find("#step option").click();
        assertThat(browser.patch(DARK).pixels()).isPositive();
        assertThat(browser.texts("#legend li")).contains("Substation to open10");
    }

    @Test
    void showsAStudyWithoutAPlan() throws IOException {
        browser.open(PmuPlacement.run(read("ieee:14"), Study.builder().prohibited(Selection.of("all")).build()));

        assertThat(browser.texts("#legend li")).containsExactly("Prohibited site11", "Bus not observed14");
    }

    @Test
    void copesWithTheFrenchGrid() throws IOException {
        Path file = Path.of(System.getProperty("pmuplan.cases", "cases"), "rte7k.xiidm.bz2");
        assumeTrue(Files.exists(file), "the reference networks are absent");
        PlacementResult result = PmuPlacement.run(read(file.toString()),
                Study.builder().tieBreak(TieBreak.NONE).build());
        browser.open(result);

        goTo(result.siteIds().get(1000));

        assertThat(browser.find("#details").getText()).contains(result.siteIds().get(1000), "To open:");
        assertThat(browser.texts("#materials tbody tr")).hasSize(1699);
        assertThat(browser.patch(CHOSEN).pixels()).isPositive();
    }

    @Test
    void hidesVoltageLevelsAndMarksProhibitedSites() throws IOException {
        String highestLevel = "#a23b8c";
        browser.open(PmuPlacement.run(read("ieee:118"), Study.builder().prohibited(Selection.of("2")).build()));
        assertThat(browser.texts("#levels span")).containsExactly("345 kV", "161 kV", "138 kV");
        assertThat(browser.patch(highestLevel).pixels()).isPositive();

        browser.find("#levels input").click();
        assertThat(browser.patch(highestLevel).pixels()).isZero();
        goTo("S2");
        assertThat(browser.patch("#2b2b2b").pixels()).isPositive();
        assertThat(browser.find("#details").getText()).contains("Prohibited");
    }

    @Test
    void tellsWhyASubstationIsOpenedAndLeadsToItsWorkOrder() throws IOException {
        browser.open(PmuPlacement.run(read("ieee:118"), Study.builder().zeroInjection(ZeroInjection.PROPAGATE)
                .measuredBuses(Selection.of("110")).prohibited(Selection.of("9", "10")).title("North").currency("EUR")
                .mandatory(Selection.of(Item.of("no such").optional()))
                .costs(Costs.builder().outage(1_234_567).build()).build()));
        assertThat(browser.find("header .title").getText()).isEqualTo("North");
        List<WebElement> tiles = List.of(browser.find(".tile strong"), browser.find(".tile + .tile strong"));
        assertThat(tiles.get(1).getText()).matches("\\d\\d,\\d{3},\\d{3} EUR");
        assertThat(tiles.get(1).getSize().getHeight()).isEqualTo(tiles.get(0).getSize().getHeight());
        assertThat(browser.texts("#requirements tr")).anyMatch(row -> row.matches(
                "measured-buses1101 busAll met Fieldale.*: 4 measurements at S110"))
                .anyMatch(row -> row.endsWith("0 substationsNothing to meet"));

        goTo("S10");
        assertThat(browser.texts("#details ol li")).last().asString()
                .startsWith("B10 follows from the current balance");
        goTo("S110");
        assertThat(browser.find("#details .why").getText()).contains("go dark", "serves measured-buses: Fieldale");
        browser.find("#details .link").click();
        assertThat(browser.texts(".order.shown h3")).containsExactly("Work order: S110");
        assertThat(browser.texts(".order.shown tbody tr")).hasSize(4).allMatch(row -> row.startsWith("Relay "));
    }

    @Test
    void printsTheBillsHeadingsOrTheWorkOrdersAlone() throws IOException {
        browser.open(PmuPlacement.run(read("ieee:14"), Study.defaults()));
        int orders = browser.texts(".order").size();

        assertThat(browser.printed("#orders")).isZero();
        assertThat(browser.printed("#materials th button")).isZero();
        assertThat(browser.printed("#materials th[data-label]")).isPositive();
        browser.pressPrint("#print-orders");
        assertThat(List.of(browser.printed(".order"), browser.printed("#materials"))).containsExactly(orders, 0);
        browser.pressPrint("#print-order");
        assertThat(browser.printed(".order")).isOne();
    }
}
