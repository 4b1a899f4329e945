package io.twinlight;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.twinlight.problem.Instance;
import io.twinlight.report.Reported;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the table of packages in {@code docs/architecture.md}. */
@Execution(CONCURRENT)
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.twinlight");

  private static final int MOST_FILES_IN_A_PACKAGE = 25;

  private static final List<String> LAYERS =
      List.of(
          "input",
          "input.workbook",
          "network",
          "topology.model",
          "topology.syntax",
          "topology.assembly",
          "topology.export",
          "topology.table",
          "topology.workbook",
          "topology.format",
          "topology.generator",
          "topology.risk",
          "topology",
          "problem",
          "solver",
          "check",
          "method",
          "method.support",
          "method.lighting",
          "method.relaxation",
          "method.heuristic",
          "method.steiner",
          "method.exact",
          "method.external",
          "job.session",
          "job.shard",
          "job.setting",
          "job",
          "job.join",
          "wavelength",
          "trial",
          "output.storage",
          "output.provenance",
          "output.parquet",
          "output",
          "statistics",
          "placement",
          "query.settings",
          "query",
          "contrast",
          "contrast.runs",
          "report.text",
          "report.latex",
          "report.chart",
          "report.drawing",
          "report",
          "report.contrast",
          "report.runs",
          "command",
          "kind",
          "kind.single.work",
          "kind.single.summary",
          "kind.single.report",
          "kind.single.command",
          "kind.single",
          "kind.traffic.request",
          "kind.traffic.simulation",
          "kind.traffic.work",
          "kind.traffic.summary",
          "kind.traffic.report",
          "kind.traffic",
          "kind.planning.bound",
          "kind.planning.planner",
          "kind.planning.work",
          "kind.planning.report",
          "kind.planning.command",
          "kind.planning",
          "audit",
          "audit.folder",
          "spark",
          "spark.sweep",
          "spark.query",
          "cli.view",
          "cli");

  @Test
  void everyPackageHasItsPlace() {
    assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrder(packages(LAYERS));
  }

  @Test
  void packagesUseOnlyThoseAboveThem() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(packages(LAYERS.subList(0, layer)), packages(LAYERS.subList(layer, layer + 1)));
    }
  }

  /** The list of kinds is a resource, so not even that depends on one. */
  @Test
  void noClassOutsideAKindsTreeDependsOnIt() {
    List<String> trees = LAYERS.stream().filter(layer -> layer.matches("kind\\.\\w+")).toList();

    assertThat(trees).hasSizeGreaterThan(1);
    for (String[] tree : trees.stream().map(name -> packages(List.of(name + ".."))).toList()) {
      noClasses()
          .that()
          .resideOutsideOfPackages(tree)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(tree)
          .check(MAIN);
    }
  }

  @Test
  void onlyTrafficSpeaksOfReplications() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(file -> !file.toString().contains("traffic")))
          .hasSizeGreaterThan(100)
          .filteredOn(file -> Reported.read(file).matches("(?is).*replication.*"))
          .isEmpty();
    }
  }

  @Test
  void methodsAndTheVerifierShareNoLogic() {
    forbid(packages(List.of("method..")), packages(List.of("check")));
  }

  @Test
  void whatANodeMayDoIsReadThroughTheSplittingRule() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("method..", "check")))
        .and()
        .resideOutsideOfPackage("..method.external") // It only passes an instance on.
        .should()
        .callMethod(Instance.class, "canSplit", int.class)
        .orShould()
        .callMethod(Instance.class, "splitters")
        .check(MAIN);
  }

  @Test
  void noTwoClassesShareASimpleName() {
    assertThat(files().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void packagesStaySmall() {
    assertThat(files().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy(
            (name, count) ->
                assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES_IN_A_PACKAGE));
  }

  private static Stream<JavaClass> files() {
    return MAIN.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(type -> !type.getSimpleName().equals("package-info"));
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools, solver check method.exact.. kind.planning.bound",
    "org.apache.spark, spark..",
    "org.apache.parquet, output..",
    "org.apache.poi, input.workbook",
    "picocli, cli.. command kind.*.command",
  })
  void librariesStayWhereTheyBelong(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(Stream.of(users.split(" ")).toList()))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(MAIN);
  }

  private static void forbid(String[] users, String[] used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(MAIN);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "io.twinlight." + name).toArray(String[]::new);
  }
}
