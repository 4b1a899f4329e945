package io.twinlight.input;

import java.io.BufferedInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the files that users name. A location is a local path, or a URI such as {@code
 * hdfs://host/a.gml}, {@code s3a://bucket/a.gml} or {@code file:/a.gml}. Only URIs load Hadoop, so
 * commands on local files start at once.
 */
public final class UserFiles {
  /** The largest file that is read, after unpacking. */
  public static final int MAX_BYTES = 256 << 20;

  // A scheme of one letter is a Windows drive.
  private static final Pattern URI = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]+:/");
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private final @Nullable Supplier<Configuration> hadoop;
  private final ShippedFiles shipped;

  private UserFiles(@Nullable Supplier<Configuration> hadoop, ShippedFiles shipped) {
    this.hadoop = hadoop;
    this.shipped = shipped;
  }

  /** Opens URIs with the Hadoop settings on the class path. */
  public static UserFiles standard() {
    return new UserFiles(null, new ShippedFiles(List.of()));
  }

  /** Opens URIs with these Hadoop settings, which are asked for only when a URI comes up. */
  public static UserFiles using(Supplier<Configuration> hadoop) {
    return new UserFiles(hadoop, new ShippedFiles(List.of()));
  }

  /**
   * Also finds shipped files. A location means the file that was shipped from there, or else the
   * file that is there, or else the shipped file of that name.
   */
  public UserFiles including(ShippedFiles files) {
    return new UserFiles(hadoop, files);
  }

  /** Where a file was shipped from, which is where the paths in it start. Others stay as given. */
  public String origin(String location) {
    return shipped
        .namedLike(location)
        .filter(entry -> !isInPlace(location) || LocalStore.isSame(location, entry.copy()))
        .map(ShippedFiles.Entry::origin)
        .orElse(location);
  }

  /** Where this process can open the file that a location means. */
  public String source(String location) {
    return shippedAs(location).map(entry -> shipped.copyFor(location, entry)).orElse(location);
  }

  private Optional<ShippedFiles.Entry> shippedAs(String location) {
    return shipped
        .from(location)
        .or(() -> shipped.namedLike(location).filter(entry -> !isInPlace(location)));
  }

  public static boolean isUri(String location) {
    return URI.matcher(location).find();
  }

  /** The location that {@code path} means when it is written in the file at {@code file}. */
  public static String resolve(String file, String path) {
    if (isUri(path)) {
      return path;
    }
    return isUri(file) ? HadoopStore.resolve(file, path) : LocalStore.resolve(file, path);
  }

  /** The last part of a location: {@code a.gml} for {@code nets/a.gml}. */
  public static String fileName(String location) {
    return location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
  }

  /** A file's name without its extension: {@code a} for {@code nets/a.gml} or {@code a.gml.gz}. */
  public static String stem(String location) {
    return fileName(location).replaceFirst("(?<=.)(\\.[^.]*)?(\\.gz)?$", "");
  }

  static boolean hasWildcard(String text) {
    return WILDCARD.matcher(text).find();
  }

  /** Whether a file, and not a folder, is there. */
  public boolean exists(String location) {
    return shippedAs(location).isPresent() || isInPlace(location);
  }

  private boolean isInPlace(String location) {
    return attempt(location, store -> store.isFile(location));
  }

  /**
   * The files that match a pattern with {@code *}, {@code ?}, {@code [ab]} or {@code {a,b}},
   * sorted. A location without wildcards, or that of an existing file, comes back as it is.
   *
   * @throws BadInputException if nothing matches
   */
  public List<String> glob(String pattern) {
    if (!hasWildcard(pattern) || exists(pattern)) {
      return List.of(pattern);
    }
    List<String> matches =
        attempt(pattern, store -> withShipped(store.glob(pattern), shipped.glob(pattern)));
    if (matches.isEmpty()) {
      throw new BadInputException(pattern + ": no file matches this pattern" + shippingHint());
    }
    return matches.stream().sorted().toList();
  }

  private List<String> withShipped(List<String> inPlace, List<String> origins) {
    Stream<String> others = inPlace.stream().filter(file -> shipped.from(file).isEmpty());
    return Stream.concat(origins.stream(), others).toList();
  }

  private String shippingHint() {
    return shipped.isEmpty() ? "" : ", here or among those of --files";
  }

  /** Reads a text file in any common encoding, packed with gzip or not. */
  public TextFile read(String location) {
    return TextFile.decode(location, readBytes(location));
  }

  /** Reads a file that may be no text, and unpacks it if it is packed with gzip. */
  public byte[] readBytes(String location) {
    String source = source(location);
    return attempt(source, store -> bytes(store, source, true));
  }

  /** Reads a file byte for byte, also a packed one. */
  public byte[] readUnchanged(String location) {
    String source = source(location);
    return attempt(source, store -> bytes(store, source, false));
  }

  private static byte[] bytes(FileStore store, String location, boolean unpack) throws IOException {
    requireWithinLimit(location, store.size(location));
    try (InputStream file = new BufferedInputStream(store.open(location));
        InputStream in = unpack ? unpacked(file) : file) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      requireWithinLimit(location, bytes.length);
      return bytes;
    }
  }

  private static InputStream unpacked(InputStream in) throws IOException {
    in.mark(2);
    boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzip ? new GZIPInputStream(in) : in;
  }

  private static void requireWithinLimit(String location, long size) {
    if (size > MAX_BYTES) {
      throw new BadInputException(
          location + ": the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
  }

  private <T> T attempt(String location, Access<T> access) {
    try {
      return access.apply(isUri(location) ? HadoopStore.create(hadoop) : new LocalStore());
    } catch (NoSuchFileException | FileNotFoundException e) {
      String hint = isUri(location) ? "" : LocalStore.hint(location);
      throw new BadInputException(location + ": no such file" + shippingHint() + "." + hint, e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(location + ": no permission to read it", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(location + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private interface Access<T> {
    T apply(FileStore store) throws IOException;
  }
}
