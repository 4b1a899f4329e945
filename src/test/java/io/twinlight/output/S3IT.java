package io.twinlight.output;

import io.twinlight.cli.Archive;
import io.twinlight.cli.Cli;
import io.twinlight.cli.Launched;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs the archive against S3Proxy on loopback, set up as docs/cluster.md says. Needs -Ps3. */
class S3IT extends RemoteFolderContract {
  private static final String BUCKET = "bucket";
  private static final String DUMMY = "dummy";

  @TempDir static Path installation;
  private static Launched server;
  private static FileSystem s3;
  private static Archive archive;

  @BeforeAll
  static void startServer() throws Exception {
    String endpoint = "http://127.0.0.1:" + Launched.freePort();
    Path disk = Files.createDirectories(installation.resolve("disk").resolve(BUCKET)).getParent();
    Path properties =
        Files.writeString(
            installation.resolve("s3proxy.properties"),
            """
            s3proxy.endpoint=%s
            s3proxy.authorization=aws-v2-or-v4
            s3proxy.identity=%s
            s3proxy.credential=%2$s
            s3proxy.ignore-unknown-headers=true
            jclouds.provider=filesystem
            jclouds.filesystem.basedir=%s
            """
                .formatted(endpoint, DUMMY, disk));
    String jar = System.getProperty("s3proxy");
    server =
        new Launched(
            installation, Map.of(), Launched.java(), "-jar", jar, "--properties", properties);
    server.await(() -> server.output().contains("Started Server"));

    Configuration client = new Configuration(false);
    clientSettings(endpoint).forEach(client::set);
    try (OutputStream site = Files.newOutputStream(installation.resolve("core-site.xml"))) {
      client.writeXml(site);
    }
    Configuration withDefaults = new Configuration();
    withDefaults.addResource(client);
    s3 = FileSystem.get(URI.create("s3a://" + BUCKET), withDefaults);
    archive = Archive.unpack(installation);
  }

  /** With these the client has no reason to ask any other address. */
  private static Map<String, String> clientSettings(String endpoint) {
    return Map.of(
        "fs.s3a.endpoint", endpoint,
        "fs.s3a.endpoint.region", "us-east-1",
        "fs.s3a.cross.region.access.enabled", "false",
        "fs.s3a.path.style.access", "true",
        "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        "fs.s3a.access.key", DUMMY,
        "fs.s3a.secret.key", DUMMY);
  }

  @AfterAll
  static void stopServer() throws IOException {
    try (Launched running = server;
        FileSystem open = s3) {
      // Closes whichever of the two was started.
    }
  }

  @Override
  FileSystem remote() {
    return s3;
  }

  @Override
  Cli twinlight(Object... args) throws Exception {
    String clientJars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.matches(".*/(hadoop-aws|bundle|analyticsaccelerator-s3)-[^/]*"))
            .collect(Collectors.joining(File.pathSeparator));
    Map<String, String> environment =
        Map.of(
            "TWINLIGHT_CLASSPATH",
            clientJars,
            "HADOOP_CONF_DIR",
            installation.toString(),
            "AWS_EC2_METADATA_DISABLED",
            "true");
    return Launched.run(folder, environment, archive.script("twinlight"), args);
  }
}
