package io.twinlight.solver;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;

/** The native libraries of OR-Tools, loaded once for the JVM. */
public final class OrTools {
  /** The environment variable in which the launcher names a folder that outlives the JVM. */
  private static final String CACHE = "TWINLIGHT_CACHE";

  private static boolean loaded;

  private OrTools() {}

  /** Loads the libraries, or fails with the cause. Later calls do nothing. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      if (!loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      // The loader hides failures on Linux, so make one native call.
      OrToolsVersion.getMajorNumber();
    } catch (UnsatisfiedLinkError e) {
      throw new IllegalStateException(
          "cannot load the native libraries of OR-Tools; check that java.io.tmpdir has room and"
              + " allows running programs",
          e);
    }
    loaded = true;
  }

  /** The cache only saves time, so one that is absent, read-only or damaged is no fault. */
  private static boolean loadFromCache() {
    String cache = System.getenv(CACHE);
    URL library =
        Loader.class.getResource(
            "/ortools-" + Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName("jniortools"));
    if (cache == null || cache.isEmpty() || library == null) {
      return false;
    }
    try {
      System.load(NativeCache.unpack(library, Path.of(cache).toAbsolutePath()).toString());
      return true;
    } catch (IOException | UnsatisfiedLinkError e) {
      return false;
    }
  }
}
