package io.twinlight.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path folder;

  @Test
  void unpacksTheLibraryWithItsNeighboursOnly() throws IOException {
    Path library = NativeCache.unpack(jar("one"), folder.resolve("my cache"));

    assertThat(library).hasFileName("main.so").hasContent("main");
    assertThat(library.resolveSibling("helper.so")).hasContent("one");
    assertThat(library.getParent().toFile().list()).hasSize(2);
  }

  @Test
  void keepsWholeFilesAndMendsTruncatedOnes() throws IOException {
    URL jar = jar("one");
    Path library = NativeCache.unpack(jar, folder);
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));
    Files.writeString(library.resolveSibling("helper.so"), "o");

    assertThat(NativeCache.unpack(jar, folder)).isEqualTo(library);
    assertThat(Files.getLastModifiedTime(library).toMillis()).isZero();
    assertThat(library.resolveSibling("helper.so")).hasContent("one");
  }

  @Test
  void keepsReleasesApartEvenIfTheirFilesHaveTheSameSizes() throws IOException {
    Path older = NativeCache.unpack(jar("one"), folder);
    Path newer = NativeCache.unpack(jar("two"), folder);

    assertThat(older.resolveSibling("helper.so")).hasContent("one");
    assertThat(newer.resolveSibling("helper.so")).hasContent("two");
  }

  private URL jar(String helper) throws IOException {
    Path jar = folder.resolve(helper + ".jar");
    Map<String, String> files =
        Map.of("linux/main.so", "main", "linux/helper.so", helper, "mac/other.dylib", "other");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return URI.create("jar:" + jar.toUri() + "!/linux/main.so").toURL();
  }
}
