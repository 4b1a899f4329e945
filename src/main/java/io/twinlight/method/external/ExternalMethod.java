package io.twinlight.method.external;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.MapDifference;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A Python file or a program, as {@code run.json} records it.
 *
 * @param command a program's arguments, or the name of the Python file alone
 * @param python the interpreter that was asked for, if any
 * @param folder the absolute location in which it runs: that of the Python file, or of the job
 * @param files the SHA-256 of each file, by its path from that folder. A program's argument that is
 *     an absolute path stays so
 */
public record ExternalMethod(
    Form form,
    List<String> command,
    @Nullable String python,
    String folder,
    SortedMap<String, String> files) {
  private static final int SHORT_DIGEST = 12;

  /** How it is started. */
  public enum Form {
    PYTHON,
    PROGRAM
  }

  public ExternalMethod {
    command = List.copyOf(command);
    files = ImmutableSortedMap.copyOf(files);
  }

  /** Where a method in this folder has one of its files. */
  static String location(String folder, String path) {
    return path.startsWith("/") ? path : folder + "/" + path;
  }

  /** What a message calls it. */
  String origin() {
    return form == Form.PYTHON ? command.get(0) : "the program " + command;
  }

  /** How it has become another method. Its folder and its interpreter may change. */
  List<String> changesSince(ExternalMethod earlier) {
    if (form != earlier.form || !command.equals(earlier.command)) {
      return List.of("it was %s and is now %s".formatted(earlier.origin(), origin()));
    }
    MapDifference<String, String> difference = Maps.difference(earlier.files, files);
    return Stream.of(
            difference.entriesDiffering().keySet().stream().map(path -> path + " was edited"),
            difference.entriesOnlyOnLeft().keySet().stream().map(path -> path + " is left out"),
            difference.entriesOnlyOnRight().keySet().stream().map(path -> path + " is new"))
        .flatMap(changes -> changes)
        .toList();
  }

  /** Its command and the start of each digest, which tell its versions apart. */
  String version() {
    Stream<String> digests =
        files.entrySet().stream()
            .map(file -> file.getKey() + " " + StringUtils.left(file.getValue(), SHORT_DIGEST));
    return (form == Form.PYTHON ? digests : Stream.concat(Stream.of(command.toString()), digests))
        .collect(Collectors.joining(", "));
  }
}
