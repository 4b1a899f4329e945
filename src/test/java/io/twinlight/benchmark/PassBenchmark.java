package io.twinlight.benchmark;

import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.exact.Ilp;
import io.twinlight.method.exact.IlpLiteral;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.method.heuristic.PaperProcedure;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One pass over a workload on one thread. A baseline that answers differently from the method it is
 * compared with fails, since its time would then mean nothing.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
@Timeout(time = 1, timeUnit = TimeUnit.HOURS)
@State(Scope.Thread)
public class PassBenchmark {
  @Param("PAPER")
  public Workload workload;

  private final Method ilp = new Ilp();
  private final Method ilpLiteral = new IlpLiteral();
  private final Method dsh = new Dsh();
  private List<Instance> instances;

  /** The designs of {@code ilp}. */
  @State(Scope.Thread)
  public static class Optima {
    private List<Design> designs;

    @Setup
    public void solve(PassBenchmark pass) {
      designs = pass.each(instance -> design(pass.ilp, instance).orElseThrow());
      // A pass of ilp-literal takes minutes in native code, so this is all its warm-up.
      design(pass.ilpLiteral, pass.instances.get(0));
    }
  }

  /** The designs of {@code dsh}. */
  @State(Scope.Thread)
  public static class DshDesigns {
    private List<Optional<Design>> designs;

    @Setup
    public void solve(PassBenchmark pass) {
      designs = pass.each(instance -> design(pass.dsh, instance));
    }
  }

  @Setup
  public void generate() {
    instances = workload.instances();
  }

  @TearDown
  public void freeSolvers() {
    ilp.close();
    ilpLiteral.close();
  }

  @Benchmark
  public Object ilp() {
    return each(instance -> design(ilp, instance));
  }

  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void ilpLiteral(Optima optima) {
    for (int i = 0; i < instances.size(); i++) {
      Instance instance = instances.get(i);
      double cost = design(ilpLiteral, instance).orElseThrow().cost(instance.network());
      require(cost == optima.designs.get(i).cost(instance.network()), "ilp-literal and ilp differ");
    }
  }

  @Benchmark
  public void verification(Optima optima, Blackhole verdicts) {
    for (int i = 0; i < instances.size(); i++) {
      verdicts.consume(Verifier.verify(instances.get(i), optima.designs.get(i)));
    }
  }

  @Benchmark
  public Object dsh() {
    return each(instance -> design(dsh, instance));
  }

  @Benchmark
  @Warmup(iterations = 2, time = 5)
  @Measurement(iterations = 3, time = 2)
  public void paperProcedure(DshDesigns expected) {
    List<Optional<Design>> designs = each(instance -> PaperProcedure.solve(instance, false));
    require(designs.equals(expected.designs), "the paper's procedure and dsh differ");
  }

  private <T> List<T> each(Function<Instance, T> solver) {
    return instances.stream().map(solver).toList();
  }

  private static Optional<Design> design(Method method, Instance instance) {
    return method.solve(instance, Deadline.never()).design();
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(fault);
    }
  }
}
