package io.twinlight;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the table of packages in {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.twinlight");

  private static final List<String> LAYERS =
      List.of(
          "input",
          "network",
          "solver",
          "topology",
          "problem",
          "check",
          "method",
          "job",
          "output",
          "results",
          "sweep",
          "report",
          "cli");

  @Test
  void everyPackageHasItsPlace() {
    assertThat(MAIN.stream().map(type -> type.getPackageName().split("\\.")[2]).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
  }

  @Test
  void packagesUseOnlyThoseAboveThem() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(packages(LAYERS.subList(0, layer)), packages(LAYERS.subList(layer, layer + 1)));
    }
  }

  @Test
  void methodsAndTheVerifierShareNoLogic() {
    forbid(packages(List.of("method")), packages(List.of("check")));
  }

  @ParameterizedTest
  @CsvSource({
    "com.google.ortools, solver check method.exact",
    "org.apache.spark, output results sweep report cli",
    "org.jgrapht, topology problem",
    "picocli, cli",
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
    return names.stream().map(name -> "io.twinlight." + name + "..").toArray(String[]::new);
  }
}
