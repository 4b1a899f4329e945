package io.twinlight.job.setting;

import io.twinlight.input.BadInputException;
import io.twinlight.input.UserFiles;
import io.twinlight.topology.TopologyLoader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads a job's keys without knowing what they mean, and finds the files that they name. */
public final class JobSettings {
  /** A file name without a folder, so that paths relative to it start at the working directory. */
  private static final String IN_WORKING_DIRECTORY = "job";

  private final UserFiles files;
  private final String location;
  private final SortedMap<String, JobSetting> byKey;

  public JobSettings(UserFiles files, String location, Map<String, JobSetting> byKey) {
    this.files = files;
    this.location = location;
    this.byKey = new TreeMap<>(byKey);
  }

  public UserFiles files() {
    return files;
  }

  /** That of the job file. */
  public String location() {
    return location;
  }

  /** In the order of their keys. */
  public List<JobSetting> all() {
    return List.copyOf(byKey.values());
  }

  public boolean has(String key) {
    return byKey.containsKey(key);
  }

  public Optional<JobSetting> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** Refuses a job without the key, and suggests this value. */
  public JobSetting required(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                error(
                    "the key '%s' is missing. Add a line such as '%s: %s'"
                        .formatted(key, key.substring(key.indexOf('.') + 1), example)));
  }

  public <T> Optional<T> single(String key, Function<String, T> parser) {
    return find(key).map(setting -> setting.single(parser));
  }

  public <T> Optional<List<T>> list(String key, Function<String, T> parser) {
    return find(key).map(setting -> setting.words(parser));
  }

  /** Reads a key whose value is named entries with fields, such as this example. */
  public <T> Optional<T> entries(
      String key, String example, Function<Map<String, Map<String, String>>, T> parser) {
    return find(key)
        .map(
            setting -> {
              Map<String, Map<String, String>> entries = setting.entries(example);
              return setting.explain(() -> parser.apply(entries));
            });
  }

  /** Opens the file that a key names. */
  public <T> Optional<T> file(String key, BiFunction<UserFiles, String, T> reader) {
    return single(key, path -> reader.apply(files, UserFiles.resolve(base(key), path)));
  }

  /**
   * The file that the paths of a given key are relative to. A path typed after {@code --set} also
   * counts from the working directory, if it leads to a file only from there.
   */
  public String base(String key) {
    JobSetting setting = find(key).orElseThrow();
    return setting.isOverride()
            && !leadsToFiles(setting, location)
            && leadsToFiles(setting, IN_WORKING_DIRECTORY)
        ? IN_WORKING_DIRECTORY
        : location;
  }

  private boolean leadsToFiles(JobSetting setting, String base) {
    try {
      return setting.list(text -> text).stream()
          .map(TopologyLoader::withoutOptions)
          .filter(path -> path.matches(".*([/*]|\\.[A-Za-z]).*"))
          .flatMap(path -> files.glob(UserFiles.resolve(base, path)).stream())
          .allMatch(files::exists);
    } catch (BadInputException e) {
      return false;
    }
  }

  /** A fault in a key's value, with the place where the key was given, if it was. */
  public BadInputException error(String key, String message) {
    return find(key).map(setting -> setting.error(message)).orElseGet(() -> error(message));
  }

  public BadInputException error(String message) {
    return new BadInputException(location + ": " + message);
  }
}
