package io.twinlight.method.external;

import static org.assertj.core.api.Assertions.assertThat;

import io.twinlight.job.Jobs;
import io.twinlight.spark.sweep.DuckDb;
import java.nio.file.Path;
import java.util.List;

/** A job for a cluster, whose Python method works only on copies of its files. */
public record ShippedPython(Path job, Path method, Path helper) {
  public static ShippedPython in(Path folder) {
    Jobs jobs = new Jobs(folder);
    Path method =
        jobs.write(
            "code/mine.py",
            """
            import helper
            def solve(instance):
                assert not __file__.startswith(r"%s")
                return helper.all_arcs(instance)
            """
                .formatted(folder.resolve("code")));
    Path helper = jobs.write("lib/helper.py", "def all_arcs(instance): return list(instance.arcs)");
    Path job =
        jobs.write(
            "job.yaml",
            """
            topologies: usnet
            splitters: 4
            destinations: 3
            sessions: 50
            methods: [code/mine.py]
            python_files: lib/helper.py
            python: '%s'
            """
                .formatted(Python.executable()));
    return new ShippedPython(job, method, helper);
  }

  public List<Path> files() {
    return List.of(job, method, helper);
  }

  public void assertSolvedIn(Path out) {
    assertThat(DuckDb.query(out, "SELECT method || ' ' || status FROM results"))
        .hasSize(50)
        .containsOnly("mine feasible");
  }
}
