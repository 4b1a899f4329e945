package io.twinlight.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import io.twinlight.job.Jobs;
import io.twinlight.method.heuristic.OppSdp;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import io.twinlight.trial.Misbehaving;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodCatalogueTest {
  @TempDir private Path folder;

  /** Takes the name of one of ours. */
  public static class Impostor implements Method {
    @Override
    public String name() {
      return "dsh";
    }

    @Override
    public Outcome solve(Instance instance, Deadline deadline) {
      return Outcome.timeout();
    }
  }

  /** Has a name that a spreadsheet would run. */
  public static final class Formula extends Impostor {
    @Override
    public String name() {
      return "=1+1";
    }
  }

  /** Cannot be made. */
  public static final class Unbuildable extends Impostor {
    public Unbuildable() {
      throw new IllegalStateException("no licence");
    }
  }

  /** Stands for a built-in method that came after users could take its name. */
  public static final class Latecomer extends Namesake implements BuiltInMethod {
    @Override
    public Capabilities capabilities() {
      return Capabilities.of(Protection.LINK);
    }
  }

  /** A user's method. */
  public static class Namesake extends Impostor {
    @Override
    public String name() {
      return "newer";
    }
  }

  /** Another user's. */
  public static final class SecondNamesake extends Namesake {}

  @Test
  void aUsersMethodWinsOverALaterBuiltInOneWithAWarning() {
    for (Path jar :
        List.of(
            MethodJars.offering(folder, Latecomer.class, Namesake.class),
            MethodJars.offering(folder, Namesake.class, Latecomer.class))) {
      assertThat(with(jar).provider("newer").type()).isEqualTo(Namesake.class);
      assertThat(with(jar).warnings(List.of("dsh", "newer")))
          .singleElement()
          .asString()
          .startsWith("'newer' means your method " + Namesake.class.getName());
    }
    assertThat(with(MethodJars.offering(folder, Latecomer.class)).warnings(List.of("newer")))
        .isEmpty();
    assertRefused(
        MethodJars.offering(folder, Latecomer.class, Namesake.class, SecondNamesake.class),
        "are both named 'newer'");
  }

  @Test
  void builtInMethodsAnswerTheSingleQuestionsFromTheirCapabilities() {
    try (Method method = MethodCatalogue.withJars(List.of()).provider("ilp-restorable").create()) {
      assertThat(method.protections()).containsExactlyInAnyOrder(Protection.values());
      assertThat(new OppSdp().refusal(Protection.NONE)).isPresent();
      assertThat(method.limits()).containsExactlyInAnyOrder(Limit.values());
      assertThat(method.avoidsTakenArcs()).isTrue();
      assertThat(method.capabilities().bounds()).isEqualTo(DesignClass.RESTORABLE);
    }
  }

  @Test
  void findsOursAndThoseOfTheJars() {
    assertThat(with(MethodJars.offering(folder, Misbehaving.class)).names())
        .contains("dsh", "ilp-literal", "misbehaving");
    assertThat(MethodCatalogue.withJars(List.of()).names()).doesNotContain("misbehaving");
  }

  @Test
  void refusesAProtectionWithTheMethodsReason() {
    MethodCatalogue catalogue = with(MethodJars.offering(folder, Misbehaving.class));

    assertThatThrownBy(
            () ->
                catalogue.require(
                    List.of("misbehaving"),
                    new Capabilities.Requirements(List.of(Protection.values()), false)))
        .hasMessageContaining("protection 'none': it only protects");
  }

  @Test
  void refusesJarsThatCannotServe() {
    assertRefused(MethodJars.offering(folder, Impostor.class), "are both named 'dsh'");
    assertRefused(MethodJars.offering(folder, Formula.class), "has the name '=1+1'");
    assertRefused(MethodJars.offering(folder, Unbuildable.class), "no licence");
    assertRefused(MethodJars.naming(folder, "org.example.Absent"), "org.example.Absent not found");
    assertRefused(folder.resolve("absent.jar"), "absent.jar: no such file");
    assertRefused(new Jobs(folder).write("text.jar", "text"), "text.jar is not a jar");
  }

  private static void assertRefused(Path jar, String message) {
    assertThatThrownBy(() -> with(jar))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static MethodCatalogue with(Path jar) {
    return MethodCatalogue.withJars(List.of(jar));
  }
}
