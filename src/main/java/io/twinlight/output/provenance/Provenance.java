package io.twinlight.output.provenance;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hadoop.util.VersionInfo;

/**
 * What one run was asked to do, and the software and machine that it started on.
 *
 * @param versions of the libraries that can change a result or a runtime
 * @param spark the master, the application's id and the user's settings, without secrets
 * @param methodRevisions those that the methods state, by name
 */
public record Provenance(
    Request request,
    BuildVersion twinlight,
    Map<String, String> versions,
    Map<String, String> spark,
    Machine driver,
    Map<String, Integer> methodRevisions) {
  /** The key in {@link #spark} of the id that a driver in cluster mode shares with its restarts. */
  public static final String SUBMISSION = "submission";

  private static final Pattern SECRET =
      Pattern.compile("(?i)secret|password|token|credential|[._]key\\b|access.?key|://[^/]*@");

  /**
   * What the command line named.
   *
   * @param set the overrides of the job file
   * @param jars the SHA-256 of each jar of methods, by its path
   */
  public record Request(String jobFile, List<String> set, Map<String, String> jars) {}

  /** Joins what identifies the Spark application with the user's settings, less their secrets. */
  public static Provenance of(
      Request request,
      String sparkVersion,
      Map<String, String> application,
      Map<String, String> settings) {
    Map<String, String> spark = new TreeMap<>();
    settings.forEach(
        (key, value) ->
            spark.put(key, SECRET.matcher(key + "=" + value).find() ? "(redacted)" : value));
    spark.putAll(application);
    Map<String, String> versions =
        ImmutableMap.of(
            "java", Runtime.version().toString(),
            "spark", sparkVersion,
            "hadoop", VersionInfo.getVersion(),
            "ortools", BuildVersion.orToolsVersion());
    return new Provenance(
        request, BuildVersion.current(), versions, spark, Machine.current(), Map.of());
  }

  public Provenance withRevisions(Map<String, Integer> stated) {
    return new Provenance(request, twinlight, versions, spark, driver, stated);
  }
}
