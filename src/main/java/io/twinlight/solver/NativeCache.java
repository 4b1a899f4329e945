package io.twinlight.solver;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Native libraries from a jar, unpacked once for all later JVMs. The loader of OR-Tools unpacks 70
 * MB at every start, and leaves them behind when the process is killed.
 */
final class NativeCache {
  private NativeCache() {}

  /**
   * Unpacks whatever the cache lacks of a library and those beside it in its jar. Processes may do
   * this at the same time, as each file appears whole.
   *
   * @return the library's file
   */
  static Path unpack(URL library, Path cache) throws IOException {
    if (!(library.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException(library + " is not in a jar");
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      String name = connection.getEntryName();
      String prefix = name.substring(0, name.lastIndexOf('/') + 1);
      List<JarEntry> entries =
          jar.stream()
              .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
              .toList();
      long checksum = entries.stream().mapToLong(JarEntry::getCrc).sum();
      Path folder = Files.createDirectories(cache.resolve("natives-" + Long.toHexString(checksum)));
      for (JarEntry entry : entries) {
        Path file = folder.resolve(Path.of(entry.getName()).getFileName());
        if (!Files.exists(file) || Files.size(file) != entry.getSize()) {
          copy(jar, entry, file);
        }
      }
      return folder.resolve(name.substring(prefix.length()));
    }
  }

  private static void copy(JarFile jar, JarEntry entry, Path file) throws IOException {
    Path draft = file.resolveSibling(UUID.randomUUID() + ".draft");
    try (InputStream content = jar.getInputStream(entry)) {
      Files.copy(content, draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
