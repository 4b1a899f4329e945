package io.twinlight.method.external;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import io.twinlight.input.BadInputException;
import io.twinlight.input.UserFiles;
import io.twinlight.method.MethodCatalogue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the files of the Python methods and the programs that a user names. */
public final class MethodFiles {
  private static final String SUFFIX = ".py";

  /** A file name without a folder, so that paths relative to it start at the working directory. */
  private static final String IN_WORKING_DIRECTORY = "file";

  private final UserFiles files;
  private final MethodCatalogue known;
  private final @Nullable String python;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> companions = new ArrayList<>();
  private final Map<String, ExternalMethod> methods = new LinkedHashMap<>();
  private final Map<String, String> digests = new HashMap<>();
  private final Map<String, byte[]> contents = new HashMap<>();

  /**
   * Starts with no method.
   *
   * @param known the methods that need no file, of which one may have a name such as {@code a.py}
   * @param python the interpreter, or null for that of the environment
   */
  public MethodFiles(UserFiles files, MethodCatalogue known, @Nullable String python) {
    this.files = files;
    this.known = known;
    this.python =
        python != null ? python : Strings.emptyToNull(System.getenv(Workspace.PYTHON_VARIABLE));
  }

  /** As {@link #interpreter(String, String)}, for a path that starts at the working directory. */
  public static String interpreter(String written) {
    return interpreter(IN_WORKING_DIRECTORY, written);
  }

  /** An interpreter's path from a file that names it. Any other word is left to each machine. */
  public static String interpreter(String base, String written) {
    String located = UserFiles.resolve(base, written);
    return written.contains("/") && !UserFiles.isUri(located) && Files.exists(Path.of(located))
        ? Path.of(located).toAbsolutePath().toString()
        : written;
  }

  /** Adds a file, a pattern or a folder to the files of each method that is added after it. */
  public List<String> addCompanions(String location) {
    boolean isFolder = !UserFiles.isUri(location) && Files.isDirectory(Path.of(location));
    List<String> found =
        files.glob(isFolder ? location + "/**/*" : location).stream()
            .filter(file -> !file.contains("__pycache__/")) // It changes when nothing is edited.
            .toList();
    found.forEach(this::digest);
    companions.addAll(found);
    return found;
  }

  /** The name in the rows for a method as the user wrote it. */
  public String nameOf(String written) {
    return isPythonFile(written) ? UserFiles.stem(written) : written;
  }

  private boolean isPythonFile(String written) {
    return written.toLowerCase(Locale.ROOT).endsWith(SUFFIX) && !known.names().contains(written);
  }

  /** As {@link #add(String, String)}, for a path that starts at the working directory. */
  public String add(String written) {
    return add(IN_WORKING_DIRECTORY, written);
  }

  /** Reads a method if it is a Python file, with a path from another file. Returns its name. */
  public String add(String base, String written) {
    if (isPythonFile(written)) {
      String script = UserFiles.resolve(base, written);
      String name = UserFiles.fileName(script);
      put(nameOf(written), ExternalMethod.Form.PYTHON, List.of(name), script, Map.of(name, script));
    }
    return nameOf(written);
  }

  /** Adds those of a job file's programs that are among its methods, and returns their names. */
  public Set<String> addPrograms(
      Map<String, List<String>> commands, List<String> used, String job) {
    Map<String, List<String>> chosen = Maps.filterKeys(commands, used::contains);
    chosen.forEach((name, command) -> addProgram(name, command, job));
    for (String name : Sets.difference(commands.keySet(), chosen.keySet())) {
      warnings.add("the program '" + name + "' does not run, as 'methods' does not name it");
    }
    return chosen.keySet();
  }

  /** Reads the files that the arguments name. */
  private void addProgram(String name, List<String> command, String job) {
    Map<String, String> named = new HashMap<>();
    for (String argument : command) {
      if (namesFile(job, argument)) {
        String location = UserFiles.resolve(job, argument);
        named.put(argument.startsWith("/") ? argument : pathFrom(job, location), location);
      }
    }
    put(name, ExternalMethod.Form.PROGRAM, command, job, named);
  }

  private boolean namesFile(String job, String argument) {
    try {
      if (argument.isEmpty() || argument.startsWith("~") || UserFiles.isUri(argument)) {
        return false;
      }
      String location = UserFiles.resolve(job, argument);
      // A device, such as /dev/urandom, is no part of a method.
      return files.exists(location)
          && (UserFiles.isUri(location) || Files.isRegularFile(Path.of(files.source(location))));
    } catch (BadInputException noPath) {
      return false;
    }
  }

  /**
   * Reads the files of a recorded method as they are now.
   *
   * @param written how the user has named it, which for a Python file says where that is now
   */
  public void addAgain(String name, ExternalMethod recorded, String written) {
    String folder =
        isPythonFile(written)
            ? folderOf(UserFiles.resolve(IN_WORKING_DIRECTORY, written))
            : recorded.folder();
    SortedMap<String, String> byPath = new TreeMap<>();
    for (String path : recorded.files().keySet()) {
      byPath.put(path, digest(ExternalMethod.location(folder, path)));
    }
    methods.put(
        name, new ExternalMethod(recorded.form(), recorded.command(), python, folder, byPath));
  }

  /** Adds a method that runs beside a file, with the locations of its own files by their paths. */
  private void put(
      String name,
      ExternalMethod.Form form,
      List<String> command,
      String beside,
      Map<String, String> own) {
    SortedMap<String, String> byPath = new TreeMap<>(Maps.transformValues(own, this::digest));
    companions.forEach(location -> byPath.put(pathFrom(beside, location), digest(location)));
    String interpreter = form == ExternalMethod.Form.PYTHON ? python : null;
    ExternalMethod method =
        new ExternalMethod(form, command, interpreter, folderOf(beside), byPath);
    ExternalMethod earlier = methods.put(name, method);
    if (earlier != null && !earlier.equals(method)) {
      throw new BadInputException(
          "%s in %s and %s in %s are both named '%s'. Rename one"
              .formatted(
                  earlier.origin(), earlier.folder(), method.origin(), method.folder(), name));
    }
  }

  private String digest(String location) {
    return digests.computeIfAbsent(
        location,
        unused -> {
          byte[] content = files.readUnchanged(location);
          String digest = sha256(content);
          contents.put(digest, content);
          return digest;
        });
  }

  static String sha256(byte[] content) {
    return Hashing.sha256().hashBytes(content).toString();
  }

  private static String folderOf(String file) {
    return UserFiles.isUri(file)
        ? file.substring(0, file.lastIndexOf('/'))
        : Objects.requireNonNull(asPath(file).getParent()).toString();
  }

  private static String pathFrom(String file, String location) {
    return asPath(folderOf(file)).relativize(asPath(location)).toString();
  }

  /** An absolute path for any location. Each URI gets a place of its own, as in /hdfs:/host/a. */
  static Path asPath(String location) {
    return Path.of(UserFiles.isUri(location) ? "/" + location : location)
        .toAbsolutePath()
        .normalize();
  }

  /** The methods of these names, with all that have been added. */
  public MethodChoice choice(List<String> names) {
    return new MethodChoice(
        names,
        new ExternalMethods(methods, methods.isEmpty() ? Map.of() : contents),
        List.copyOf(warnings));
  }
}
