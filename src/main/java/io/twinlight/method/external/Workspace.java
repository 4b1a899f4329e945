package io.twinlight.method.external;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The temporary folder of one process, and the command that starts that process.
 *
 * <p>Copies of the method's files lie below it under their whole former paths. So they find each
 * other as before, and a traceback without the folder's name points at the user's own files.
 */
final class Workspace implements AutoCloseable {
  static final String PYTHON_VARIABLE = "PYSPARK_PYTHON";
  static final String ADAPTER = "twinlight_adapter.py";

  /** The adapter deletes a folder of this name when it ends. */
  private static final String PREFIX = "twinlight-method";

  private static final System.Logger LOG = System.getLogger(Workspace.class.getName());

  private final ExternalMethod method;
  private final Path temporary;
  private final Path copies;

  Workspace(ExternalMethod method) {
    this.method = method;
    try {
      temporary = Files.createTempDirectory(PREFIX).toRealPath();
    } catch (IOException e) {
      throw noRoom(e);
    }
    copies = temporary.resolve("files");
  }

  private static UncheckedIOException noRoom(IOException cause) {
    return new UncheckedIOException(
        "cannot put a method's files into the temporary folder: " + cause, cause);
  }

  /**
   * Writes the files that the process needs.
   *
   * @param prefersOriginals whether it runs where its files were read, if they are unchanged there
   */
  ProcessBuilder prepare(Map<String, byte[]> contents, boolean prefersOriginals) {
    try {
      Path original = MethodFiles.asPath(method.folder());
      Path folder = prefersOriginals && isIntact(original) ? original : copy(original, contents);
      return (method.form() == ExternalMethod.Form.PYTHON ? python(folder) : program(folder))
          .directory(folder.toFile());
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private boolean isIntact(Path folder) {
    return Files.isDirectory(folder)
        && travellingFiles().entrySet().stream()
            .allMatch(file -> hasDigest(folder.resolve(file.getKey()), file.getValue()));
  }

  private static boolean hasDigest(Path file, String digest) {
    try {
      return MethodFiles.sha256(Files.readAllBytes(file)).equals(digest);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** An absolute path, such as that of an interpreter, means what each machine has there. */
  private Map<String, String> travellingFiles() {
    return Maps.filterKeys(method.files(), path -> !path.startsWith("/"));
  }

  private Path copy(Path original, Map<String, byte[]> contents) throws IOException {
    for (Map.Entry<String, String> file : travellingFiles().entrySet()) {
      Path copy = Path.of(copies + original.resolve(file.getKey()).normalize().toString());
      MoreFiles.createParentDirectories(copy);
      Files.write(copy, Objects.requireNonNull(contents.get(file.getValue()), file.getKey()));
      Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rwx------"));
    }
    return Files.createDirectories(Path.of(copies + original.toString()));
  }

  private ProcessBuilder python(Path folder) throws IOException {
    Path adapter = temporary.resolve(ADAPTER);
    Files.write(adapter, Resources.toByteArray(Resources.getResource(Workspace.class, ADAPTER)));
    List<String> command =
        new ArrayList<>(List.of(executable(interpreter(), Path.of("")), "-u", adapter.toString()));
    Stream.concat(method.command().stream(), method.files().keySet().stream())
        .distinct()
        .forEach(path -> command.add(folder.resolve(path).normalize().toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Otherwise each process has its own order in a set of names, and rows follow the partitioning.
    builder.environment().put("PYTHONHASHSEED", "0");
    builder.environment().put("PYTHONIOENCODING", "utf-8:backslashreplace");
    return builder;
  }

  /** The one that was asked for, or else this machine's. */
  String interpreter() {
    return Stream.of(method.python(), System.getenv(PYTHON_VARIABLE))
        .filter(name -> !Strings.isNullOrEmpty(name))
        .findFirst()
        .orElse("python3");
  }

  private ProcessBuilder program(Path folder) {
    List<String> command = new ArrayList<>(method.command());
    command.set(0, executable(command.get(0), folder));
    return new ProcessBuilder(command);
  }

  private static String executable(String name, Path folder) {
    return name.contains("/") ? folder.resolve(name).toAbsolutePath().toString() : name;
  }

  /** A text of the process, with the paths of the originals in place of those of the copies. */
  String withOriginalPaths(String text) {
    return text.replace(copies.toString(), "");
  }

  @Override
  public void close() {
    try {
      if (Files.exists(temporary)) {
        MoreFiles.deleteRecursively(temporary, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      LOG.log(System.Logger.Level.DEBUG, "cannot delete " + temporary, e);
    }
  }
}
