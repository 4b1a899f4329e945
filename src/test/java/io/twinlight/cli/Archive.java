package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The archive that {@code mvn package} built, unpacked as a user would. */
public record Archive(Path home) {

  /** Unpacks it in a test's folder, under a name with a space. */
  public static Archive unpack(Path folder) throws IOException, InterruptedException {
    Path home = Files.createDirectories(folder.resolve("my tools"));
    Cli tar =
        Launched.run(
            folder,
            Map.of(),
            "tar",
            "-xzf",
            built("bin.tar.gz"),
            "-C",
            home,
            "--strip-components=1");
    assertThat(tar.status()).as(tar.err()).isZero();
    return new Archive(home);
  }

  /** One of the packages, by the end of its name. */
  public static Path built(String suffix) {
    return Path.of(System.getProperty("packages") + "-" + suffix);
  }

  public Path script(String name) {
    return home.resolve("scripts").resolve(name);
  }
}
