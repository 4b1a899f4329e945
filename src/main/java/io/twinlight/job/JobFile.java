package io.twinlight.job;

import static java.util.stream.Collectors.joining;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.job.setting.JobSetting;
import io.twinlight.job.setting.JobSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads a job from YAML 1.2, with {@code --set} options going before the file's values. */
public final class JobFile {
  private static final List<String> SHARED_KEYS =
      List.of(
          "name",
          "seed",
          "topologies",
          "cost",
          "splitters",
          "splitter_nodes",
          "placement",
          SampleKeys.DESTINATIONS,
          SampleKeys.SESSIONS,
          "protection",
          "risk_groups",
          "destinations",
          "endpoints",
          "methods",
          "python",
          "python_files",
          "programs",
          "unsupported",
          "time_limit",
          Baseline.KEY);

  private static final List<String> SECTIONS =
      JobKinds.all().stream().flatMap(kind -> kind.section().stream()).toList();

  private static final List<String> KEYS =
      Stream.of(
              SHARED_KEYS.stream(),
              JobKinds.all().stream().flatMap(kind -> JobKinds.keysOf(kind).stream()),
              SECTIONS.stream())
          .flatMap(keys -> keys)
          .distinct()
          .toList();

  /** Words that are far from a key in spelling, but near in meaning. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "topology",
          "topologies",
          "network",
          "topologies",
          "networks",
          "topologies",
          "k",
          "destinations",
          "srlg",
          "risk_groups",
          "srlgs",
          "risk_groups",
          "groups",
          "risk_groups",
          "algorithms",
          "methods",
          "timeout",
          "time_limit");

  /** Pairs of keys that answer the same question, so that a job holds at most one of each. */
  private static final List<List<String>> RIVALS =
      Stream.concat(
              Stream.of(
                  List.of("splitter_nodes", "splitters"), List.of("splitter_nodes", "placement")),
              JobKinds.all().stream().flatMap(kind -> kind.rivalKeys().stream()))
          .toList();

  /** The usual slip behind each of these complaints of the YAML parser. */
  private static final Map<String, String> FIXES =
      Map.of(
          "alias", "Put a pattern that starts with * in quotes",
          "(TAB)", "Indent with spaces",
          "mapping values are not allowed",
              "Start a title above this line with #, and indent all keys alike",
          "could not find expected ':'", "Write 'key: value', with a space after the colon");

  private JobFile() {}

  /** Reads the job at a local path, or at a URI with the Hadoop settings on the class path. */
  public static Job read(String location, List<String> overrides) {
    return read(UserFiles.standard(), location, overrides);
  }

  /**
   * Reads a job.
   *
   * @param files opens the job file, and later the files that it names
   * @param overrides each {@code KEY=VALUE}, with a YAML value
   */
  public static Job read(UserFiles files, String location, List<String> overrides) {
    Map<String, JobSetting> settings = settings(files.read(location));
    overrides.forEach(override -> apply(override, settings));
    for (List<String> rivals : RIVALS) {
      JobSetting first = settings.get(rivals.get(0));
      if (first != null && settings.containsKey(rivals.get(1))) {
        throw first.error("this takes the place of '" + rivals.get(1) + "'. Keep one of the two");
      }
    }
    return new Job(kindOf(settings), new JobSettings(files, location, settings));
  }

  private static JobKind kindOf(Map<String, JobSetting> settings) {
    JobKind kind =
        JobKinds.chosenBy(
            section -> settings.keySet().stream().anyMatch(key -> sectionOf(key).equals(section)));
    for (String key : KEYS) {
      JobSetting setting = settings.get(key);
      if (setting != null && !SHARED_KEYS.contains(key) && !JobKinds.keysOf(kind).contains(key)) {
        throw setting.error(
            "'%s' takes the place of '%s'. Keep one of the two"
                .formatted(kind.section().orElseThrow(), key));
      }
    }
    return kind;
  }

  /** Empty for a key at the top. */
  private static String sectionOf(String key) {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }

  private static Map<String, JobSetting> settings(TextFile file) {
    Optional<Node> root = compose(file.text(), (line, fault) -> file.error(line, fault));
    if (!(root.orElse(null) instanceof MappingNode mapping)) {
      throw file.error("a job file needs lines of the form 'key: value', such as 'sessions: 500'");
    }
    Map<String, JobSetting> settings = new HashMap<>();
    collect(mapping, "", file.location(), false, file::error, settings);
    return settings;
  }

  /** Adds a mapping's entries, with those of a section as {@code SECTION.KEY}. */
  private static void collect(
      MappingNode mapping,
      String prefix,
      String origin,
      boolean isOverride,
      BiFunction<Integer, String, BadInputException> error,
      Map<String, JobSetting> settings) {
    for (NodeTuple entry : mapping.getValue()) {
      int line = JobSetting.line(entry.getKeyNode());
      String typed =
          prefix + (entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "");
      String key = key(typed).orElseThrow(() -> error.apply(line, unknownKey(typed)));
      if (!SECTIONS.contains(key) && !key.equals(Baseline.KEY)) {
        if (settings.put(key, new JobSetting(key, entry.getValueNode(), origin, isOverride))
            != null) {
          throw error.apply(line, "the key '" + key + "' is given twice. Keep one");
        }
      } else if (entry.getValueNode() instanceof MappingNode section
          && !section.getValue().isEmpty()) {
        collect(section, key + ".", origin, isOverride, error, settings);
      } else if (key.equals(Baseline.KEY)) {
        throw error.apply(line, "'baseline' needs an axis and its base, as in {protection: link}");
      } else {
        throw error.apply(
            line,
            "'%s' needs keys of its own, indented below it: %s"
                .formatted(key, String.join(", ", keysIn(key)).replace(key + ".", "")));
      }
    }
  }

  private static void apply(String override, Map<String, JobSetting> settings) {
    String option = "--set " + override;
    String[] parts = override.split("=", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw new BadInputException(option + ": write KEY=VALUE, as in --set sessions=50");
    }
    String key =
        key(parts[0])
            .orElseThrow(() -> new BadInputException(option + ": " + unknownKey(parts[0])));
    Node value =
        compose(parts[1], (line, fault) -> new BadInputException(option + ": " + fault))
            .orElseThrow(() -> new BadInputException(option + ": the value is empty"));
    Map<String, JobSetting> given = new HashMap<>();
    NodeTuple entry = new NodeTuple(new ScalarNode(Tag.STR, key, ScalarStyle.PLAIN), value);
    collect(
        new MappingNode(Tag.MAP, List.of(entry), FlowStyle.FLOW),
        "",
        option,
        true,
        (line, fault) -> new BadInputException(option + ": " + fault),
        given);
    for (String changed : given.keySet()) {
      settings.values().removeIf(old -> !old.isOverride() && areRivals(changed, old.key()));
    }
    settings.putAll(given);
  }

  private static boolean areRivals(String key, String other) {
    return RIVALS.contains(List.of(key, other)) || RIVALS.contains(List.of(other, key));
  }

  private static Optional<String> key(String typed) {
    return Optional.of(typed.strip().toLowerCase(Locale.ROOT))
        .filter(key -> KEYS.contains(key) || key.startsWith(Baseline.KEY + "."));
  }

  private static String unknownKey(String typed) {
    String meant = SYNONYMS.getOrDefault(Spelling.fold(typed), typed);
    List<String> owners =
        SECTIONS.stream().filter(section -> key(section + "." + typed).isPresent()).toList();
    if (!owners.isEmpty()) {
      return "the key '%s' belongs under '%s'. Indent it there, or write %s"
          .formatted(
              typed,
              String.join("' or '", owners),
              owners.stream().map(section -> section + "." + typed).collect(joining(" or ")));
    }
    List<String> keys = keysIn(SECTIONS.contains(sectionOf(typed)) ? sectionOf(typed) : "");
    return "unknown key '%s'.%s The keys are %s"
        .formatted(typed, Spelling.hint(meant, keys), String.join(", ", keys));
  }

  private static List<String> keysIn(String section) {
    return KEYS.stream().filter(key -> sectionOf(key).equals(section)).toList();
  }

  private static Optional<Node> compose(
      String yaml, BiFunction<Integer, String, BadInputException> error) {
    // Web pages and word processors put in no-break spaces, which YAML takes for letters.
    String spaced = yaml.replace('\u00A0', ' ');
    try {
      return new Compose(LoadSettings.builder().build()).composeString(spaced);
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
      throw error.apply(line, "this is not valid YAML: " + describe(e));
    } catch (YamlEngineException e) {
      throw error.apply(1, "this is not valid YAML: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw error.apply(1, "the lists are nested too deeply");
    }
  }

  private static String describe(MarkedYamlEngineException fault) {
    String context =
        fault.getContext() == null || fault.getContext().isEmpty()
            ? ""
            : fault.getContextMark().map(mark -> " from line " + (mark.getLine() + 1)).orElse("");
    String text =
        fault.getProblem() + (context.isEmpty() ? "" : ", " + fault.getContext() + context);
    return FIXES.entrySet().stream()
        .filter(fix -> text.contains(fix.getKey()))
        .map(fix -> text + ". " + fix.getValue())
        .findFirst()
        .orElse(text);
  }
}
