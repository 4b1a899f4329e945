package io.twinlight.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.cli.Cli;
import io.twinlight.job.Jobs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PageSize;
import org.openqa.selenium.print.PrintOptions;

/** Uses the report in headless Chromium, as a reader would. */
class BrowserTest {
  /** A ring, whose designs can be worked out by hand. */
  private static final String RING = "source,target,km\ns,a,1\na,<b>,1\n<b>,c,2\nc,s,2\n";

  private static final String GROUPS =
      "group,source,target\n<i>duct,s,a\n<i>duct,a,<b>\nflood,a,<b>\nflood,<b>,c\n";

  private static final int PHONE_WIDTH = 360;

  private static ChromeDriver browser;
  private static String protectedPage;
  private static String unprotectedPage;
  private static String nodePage;
  private static String groupPage;
  private static String widePage;
  private static String limitedPage;
  private static String planPage;

  @BeforeAll
  static void startBrowser(@TempDir Path folder) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> driver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "needs chromium and chromedriver on the PATH");
    protectedPage = page(folder.resolve("link"), "<b>", "protection: link, methods: [dsh, ilp]");
    unprotectedPage = page(folder.resolve("none"), "<b>", "protection: none, methods: [dsh, ilp]");
    nodePage = page(folder.resolve("node"), "a|<b>", "protection: node, methods: [dsh-plus, ilp]");
    groupPage =
        page(
            folder.resolve("srlg"),
            "<b>",
            "protection: srlg, risk_groups: groups.csv, methods: [dsh-plus, ilp]");
    limitedPage =
        page(folder.resolve("limited"), "a|<b>", "non_splitters: drop-or-continue, methods: [ilp]");
    widePage =
        page(
            folder.resolve("wide"),
            "a\ns,a|c",
            "splitters: [1, 2], protection: [none, link, node, srlg], risk_groups: groups.csv, methods: [dsh-plus, ilp]");
    planPage = planPage(folder.resolve("plan"));
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage")
            .addArguments(
                "--disable-background-networking", "--disable-component-update", "--disable-quic")
            .addArguments("--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }

  private static String page(Path folder, String destinations, String keys) {
    Jobs jobs = new Jobs(folder);
    jobs.write("ring.csv", RING);
    jobs.write("groups.csv", GROUPS);
    jobs.write("sessions.csv", "source,destinations\ns," + destinations + "\n");
    return Reported.run(jobs, "{topologies: ring.csv, sessions_file: sessions.csv, " + keys + "}")
        .out()
        .resolve(ReportPage.FILE)
        .toUri()
        .toString();
  }

  private static String planPage(Path folder) {
    Jobs files = new Jobs(folder);
    Cli.run(
        "plan",
        "--topology",
        files.write("ring.csv", RING),
        "--sessions",
        files.write("demands.csv", "source,destinations\ns,a\n<b>,c\n"),
        "--protection=none",
        "--splitter-nodes=a",
        "--out",
        folder);
    return folder.resolve("plan.html").toUri().toString();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void openPage() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    browser.manage().window().setSize(new Dimension(1280, 900));
    browser.get("about:blank");
    browser.manage().logs().get(LogType.PERFORMANCE); // Forgets the browser's own start page.
    browser.get(protectedPage);
  }

  @AfterEach
  void sawNoErrorAndNoOutsideRequest() throws IOException {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        requests.add(event.at("/params/request/url").asText());
      }
    }
    assertThat(requests)
        .contains(protectedPage)
        .allMatch(
            url ->
                url.startsWith("data:")
                    || List.of(
                            protectedPage,
                            unprotectedPage,
                            nodePage,
                            groupPage,
                            widePage,
                            limitedPage,
                            planPage)
                        .contains(url));
  }

  @Test
  void aCutMovesTheLightToTheOtherPath() {
    click("[data-link]", "s – a");
    assertThat(titles(".arc.relit")).containsExactlyInAnyOrder("s>c", "c><b>", "s>c", "c><b>");
    assertThat(titles(".arc.lit, .dark[data-node]")).isEmpty();
    assertThat(outcomes())
        .containsOnly("Every destination has light: 2 arcs newly lit, 2 switched off.");
    assertThat(browser.findElements(By.cssSelector(".cross[visibility=visible]"))).hasSize(2);

    assertThat(receptions()).containsOnly("<b>: 4 km, 0 dB");

    click("[data-link]", "s – a");
    assertThat(titles(".arc.relit")).isEmpty();
    assertThat(receptions()).containsOnly("<b>: 2 km, 0 dB");
    assertThat(outcomes()).containsOnly("It survives the cut of any one link.");
  }

  @Test
  void aCutLeavesAnUnprotectedDestinationDark() {
    browser.get(unprotectedPage);
    assertThat(outcomes()).containsOnly("To leave a destination dark, cut s – a, or cut a – <b>.");
    click("[data-link]", "s – a");
    assertThat(titles(".dark[data-node]")).containsExactly("<b>", "<b>");
    assertThat(outcomes()).allMatch(words -> words.endsWith("leaves dark: <b>."));
  }

  @Test
  void aCutNamesTheLimitThatLeavesADestinationDark() {
    browser.get(limitedPage);
    assertThat(receptions()).containsExactly("<b>: 2 km, 0 dB", "a: 5 km, 0 dB");

    click("[data-link]", "s – a");
    assertThat(receptions())
        .containsExactly(
            "<b>: it could be lit alone (4 km, 0 dB), but not together with the lit ones, given the rule drop-or-continue",
            "a: 5 km, 0 dB");
  }

  @Test
  void aFailedNodeIsExcusedAndTheLightGoesRoundIt() {
    browser.get(nodePage);
    click("[data-node]", "c");
    assertThat(titles(".lost"))
        .hasSize(4)
        .allMatch(link -> link.contains("c –") || link.contains("– c"));
    assertThat(titles(".arc.lit, .arc.relit")).containsOnly("s>a", "a><b>");

    click("[data-node]", "a");
    assertThat(outcomes()).containsOnly("s → a\ns → c → <b> → a");
    click("[data-node]", "a");
    assertThat(titles(".excused[data-node]")).containsExactly("a", "a");
    assertThat(titles(".arc.lit, .arc.relit")).containsOnly("s>c", "c><b>");
    assertThat(outcomes())
        .allMatch(words -> words.startsWith("Excused: a. Every other destination has light"));

    click("[data-node]", "a");
    assertThat(outcomes())
        .containsOnly(
            "It survives the cut of any one link, and the failure of any one node but the source.");
  }

  @Test
  void aFailedGroupTakesAllItsLinks() {
    browser.get(groupPage);
    clickGroup("<i>duct");
    assertThat(titles(".lost")).containsOnly("s – a, cost 1", "a – <b>, cost 1");
    assertThat(titles(".arc.relit")).containsOnly("s>c", "c><b>");
    assertThat(browser.findElements(By.cssSelector(".cross[visibility=visible]"))).hasSize(2);

    clickGroup("flood");
    assertThat(titles(".arc.lit, .arc.relit, .dark[data-node]")).isEmpty();
    assertThat(outcomes()).containsOnly("Excused: <b>. No destination is left to serve.");
    assertThat(browser.findElements(By.tagName("i"))).isEmpty();
  }

  @Test
  void aDestinationShowsItsTwoPaths() {
    click("[data-node]", "<b>");
    assertThat(titles(".arc.first")).containsOnly("s>a", "a><b>");
    assertThat(titles(".arc.second")).containsOnly("s>c", "c><b>");
    assertThat(outcomes()).containsOnly("s → a → <b>\ns → c → <b>");
  }

  @Test
  void aClickOnAPlansCellShowsThatSessionsDesign() {
    openOnAPhone(planPage);
    assertThat(titles(".roles .source, .roles .destination")).containsExactly("a", "s");

    click("[data-session]", "1: <b> to c");

    assertThat(titles(".roles > *"))
        .as("splitter, destination and source")
        .containsExactly("a", "c", "<b>");
    assertThat(browser.findElements(By.cssSelector(".arrows .arc")))
        .filteredOn(WebElement::isDisplayed)
        .extracting(arc -> arc.getDomAttribute("data-arc"))
        .containsExactly("4");
    assertThat(browser.findElement(By.className("plan-facts")).getText())
        .isEqualTo("Wavelength 0, cost 2: <b>>c");
    assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(PHONE_WIDTH);
  }

  @Test
  void showsItsChartsAndFitsAPhone() {
    openOnAPhone(widePage);

    assertThat(number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(PHONE_WIDTH);
    assertThat(browser.findElements(By.tagName("img")))
        .isNotEmpty()
        .noneMatch(image -> "0".equals(image.getDomProperty("naturalWidth")));
  }

  @Test
  void onAPhoneARowsLabelsStayInViewAsItsNumbersScroll() {
    openOnAPhone(widePage);

    for (String table : List.of("settings", "methods")) {
      browser.executeScript(
          "window.box = document.getElementById(arguments[0]).parentElement;"
              + " box.scrollIntoView(); box.scrollLeft = 10000",
          table);
      assertThat(number("box.scrollLeft")).isGreaterThan(100);
    }
    assertThat(number("box.querySelector('th').getBoundingClientRect().left")).isBetween(0.0, 30.0);
    // The labels are generated content of the row, so a point on them hits the row and no cell.
    Object labels =
        browser.executeScript(
            """
            const cell = document.querySelector('#settings td:last-child');
            cell.scrollIntoView({block: 'center'});
            const hit = document.elementFromPoint(300, cell.getBoundingClientRect().top - 8);
            return getComputedStyle(hit, '::before').content;
            """);
    assertThat(String.valueOf(labels).replace('\u00a0', ' '))
        .contains("Protection none", "Method dsh-plus");
  }

  @Test
  void aTapBesideANodeMeansTheNodeThoughItIsOnALink() {
    openOnAPhone(nodePage);
    WebElement node = find("[data-node]", "c");
    browser.executeScript(
        """
        const [node, link] = [...arguments].map(each => {
          each.scrollIntoView({block: 'center'});
          return each;
        }).map(each => each.getBoundingClientRect());
        const [x, y] = [node.x + node.width / 2, node.y + node.height / 2];
        const angle = Math.atan2(link.y + link.height / 2 - y, link.x + link.width / 2 - x);
        const distance = node.width / 2 + 6;
        window.tap = {x: x + distance * Math.cos(angle), y: y + distance * Math.sin(angle)};
        """,
        node,
        find("[data-link]", "c – s"));
    assertThat(
            browser.executeScript(
                "return 'link' in document.elementFromPoint(tap.x, tap.y).dataset"))
        .isEqualTo(true);

    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    browser.perform(
        List.of(
            new Sequence(finger, 0)
                .addAction(
                    finger.createPointerMove(
                        Duration.ZERO,
                        PointerInput.Origin.viewport(),
                        (int) Math.round(number("tap.x")),
                        (int) Math.round(number("tap.y"))))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerUp(0))));

    assertThat(browser.findElement(By.cssSelector("[name=node] :checked")).getText())
        .isEqualTo("c");
  }

  @Test
  void aJobWithSeveralProtectionsHasAnExampleOfEach() {
    browser.get(widePage);

    assertThat(browser.findElements(By.cssSelector(".exhibit small")))
        .map(WebElement::getText)
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).contains("no protection"),
            text -> assertThat(text).contains("link protection"),
            text -> assertThat(text).contains("node protection"),
            text -> assertThat(text).contains("srlg protection"));
    assertThat(browser.findElements(By.name("node"))).hasSize(1);
  }

  @Test
  void aPrintOnA4HasEveryColumnAndTheFoldedFigures() throws IOException {
    browser.get(widePage);
    List<String> captions =
        browser.findElements(By.cssSelector("details figcaption b")).stream()
            .map(caption -> withoutSpaces(caption.getDomProperty("textContent")))
            .toList();
    // A heading would not do: it is repeated wherever a page happens to break.
    List<String> lastRows =
        browser.findElements(By.xpath("//table[.//th[.='Mean time']]/tbody/tr[last()]")).stream()
            .map(row -> withoutSpaces(row.getDomProperty("textContent")))
            .toList();
    PrintOptions a4 = new PrintOptions();
    a4.setPageSize(PageSize.ISO_A4);
    a4.setShrinkToFit(false);

    try (PDDocument pdf =
        Loader.loadPDF(Base64.getDecoder().decode(browser.print(a4).getContent()))) {
      String text = withoutSpaces(new PDFTextStripper().getText(pdf));
      assertThat(captions).isNotEmpty().allMatch(text::contains);
      assertThat(lastRows).as("of the two widest tables").hasSize(2).allMatch(text::contains);
    }
    assertThat(browser.findElements(By.cssSelector("details[open]"))).isEmpty();
  }

  private static String withoutSpaces(String text) {
    return text.replaceAll("[\\h\\v]", "");
  }

  private static void openOnAPhone(String page) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", PHONE_WIDTH, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    browser.get(page);
  }

  private static double number(String expression) {
    return ((Number) browser.executeScript("return " + expression)).doubleValue();
  }

  /** Clicks with the mouse on the middle of the first such element whose tooltip starts so. */
  private static void click(String selector, String title) {
    click(find(selector, title));
  }

  private static void click(WebElement target) {
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", target);
    new Actions(browser).moveToElement(target).click().perform();
  }

  private static void clickGroup(String name) {
    click(find("[data-group]", name).findElement(By.className("group")));
  }

  private static WebElement find(String selector, String title) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .filter(element -> title(element).startsWith(title))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> titles(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream().map(BrowserTest::title).toList();
  }

  private static String title(WebElement element) {
    return element.findElement(By.cssSelector("title")).getDomProperty("textContent");
  }

  private static List<String> receptions() {
    return browser.findElements(By.cssSelector(".receptions li")).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static List<String> outcomes() {
    List<WebElement> outcomes = browser.findElements(By.className("outcome"));
    assertThat(outcomes).hasSize(2);
    return outcomes.stream().map(WebElement::getText).toList();
  }
}
