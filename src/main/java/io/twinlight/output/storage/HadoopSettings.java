package io.twinlight.output.storage;

import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** Hadoop's settings as Spark would see them, for use without Spark or before it has started. */
public final class HadoopSettings {
  private static final String PREFIX = "spark.hadoop.";

  private HadoopSettings() {}

  /** Takes those among Spark's settings, which win over the system properties. */
  public static Configuration of(Map<String, String> settings) {
    Configuration hadoop = new Configuration();
    for (String key : System.getProperties().stringPropertyNames()) {
      copyIfForHadoop(key, System.getProperty(key), hadoop);
    }
    return of(hadoop, settings);
  }

  /** A copy of Hadoop's settings, with those among Spark's on top. */
  public static Configuration of(Configuration base, Map<String, String> settings) {
    Configuration hadoop = new Configuration(base);
    settings.forEach((key, value) -> copyIfForHadoop(key, value, hadoop));
    return hadoop;
  }

  /** All settings, in a form that travels to executors. */
  public static Map<String, String> entries(Configuration hadoop) {
    Map<String, String> entries = new HashMap<>();
    hadoop.forEach(setting -> entries.put(setting.getKey(), setting.getValue()));
    return entries;
  }

  /** The settings that gave these {@link #entries}. */
  public static Configuration from(Map<String, String> entries) {
    Configuration hadoop = new Configuration(false);
    entries.forEach(hadoop::set);
    return hadoop;
  }

  private static void copyIfForHadoop(String key, String value, Configuration hadoop) {
    if (key.startsWith(PREFIX)) {
      hadoop.set(key.substring(PREFIX.length()), value);
    }
  }
}
