package org.pmuplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.pmuplan.plan.PlacementResult;

/** A headless Chromium that opens reports from files. */
final class Browser implements AutoCloseable {
    private final Path folder;
    private final ChromeDriver driver;

    /** Skips the calling test where Chromium or its driver is not on the PATH. */
    Browser(Path folder) {
        Optional<File> chromium = onPath("chromium");
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver are not on the PATH");
        this.folder = folder;
        ChromeOptions options = new ChromeOptions().setBinary(chromium.get()).addArguments("--headless",
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync", "--window-size=1280,1200",
                "--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium doesn't start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator)).map(entry -> new File(entry, program))
                .filter(File::canExecute).findFirst();
    }

    /** Returns once the layout has settled. */
    void open(PlacementResult result) throws IOException {
        Path file = Files.createTempFile(folder, "report", ".html");
        try (Writer out = Files.newBufferedWriter(file)) {
            HtmlReport.write(result, out);
        }
        driver.get(file.toUri().toString());
        assertQuiet();
        driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(3));
        find("#diagram[aria-busy=false]");
        driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    }

    /** Script errors show here, and so does anything that the page tried to fetch. */
    void assertQuiet() {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .filteredOn(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue()).isEmpty();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        List<?> texts = (List<?>) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
        return texts.stream().map(String::valueOf).toList();
    }

    /** How many of these elements would be on paper. */
    int printed(String selector) {
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        Object count = driver.executeScript("return [...document.querySelectorAll(arguments[0])]"
                + ".filter(node => node.checkVisibility()).length", selector);
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        return ((Number) count).intValue();
    }

    /** Leaves the page as it is while the print dialog shows. */
    void pressPrint(String button) {
        driver.executeScript("window.print = () => {}");
        find(button).click();
    }

    /** Where the diagram has a colour, such as {@code #12407a}: the number of pixels, and their mean x and y. */
    Patch patch(String colour) {
        List<?> sums = (List<?>) driver.executeAsyncScript("""
                const [colour, done] = arguments;
                requestAnimationFrame(() => {
                  const shown = document.querySelector('canvas');
                  const context = new OffscreenCanvas(shown.width, shown.height).getContext('2d');
                  context.drawImage(shown, 0, 0);
                  const {data} = context.getImageData(0, 0, shown.width, shown.height);
                  const wanted = parseInt(colour.slice(1), 16);
                  let [count, x, y] = [0, 0, 0];
                  for (let i = 0; i < data.length; i += 4) {
                    if ((data[i] << 16 | data[i + 1] << 8 | data[i + 2]) === wanted && data[i + 3] === 255) {
                      count++;
                      x += i / 4 % shown.width;
                      y += Math.floor(i / 4 / shown.width);
                    }
                  }
                  done([count, x, y]);
                });
                """, colour);
        double[] values = sums.stream().mapToDouble(sum -> ((Number) sum).doubleValue()).toArray();
        return new Patch((int) values[0], values[1] / values[0], values[2] / values[0]);
    }

    record Patch(int pixels, double x, double y) {
    }

    @Override
    public void close() {
        driver.quit();
    }
}
