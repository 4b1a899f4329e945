package io.twinlight.solver;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;

/** The native libraries of OR-Tools, loaded once for the JVM. */
public final class OrTools {
  private static boolean loaded;

  private OrTools() {}

  /** Loads the libraries, or fails with the cause. Later calls do nothing. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Loader.loadNativeLibraries();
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
}
