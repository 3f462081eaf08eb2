package org.ontoevolve.internal.clingo;

import com.sun.jna.Native;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.time.Deadline;

/** The clingo library itself, loaded once for the process. */
public final class ClingoLibrary {
  private static volatile @Nullable String version;

  private ClingoLibrary() {}

  /**
   * Starts loading the library on a background thread, so that the first control finds it ready. A
   * failure is left for that control to report.
   */
  public static void preload() {
    Thread loader = new Thread(ClingoLibrary::warmUp, "ontoevolve-clingo-loader");
    loader.setDaemon(true);
    // The first real use loads again, fails in the same way, and has a caller to tell.
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
  }

  /** The library's version, such as {@code 5.4.1}. It is loaded if need be. */
  public static String version() {
    String loaded = version;
    return loaded != null ? loaded : bind();
  }

  /** Makes {@link LibClingo} callable, or throws what to install. */
  static void load() {
    if (version == null) {
      bind();
    }
  }

  private static synchronized String bind() {
    String loaded = version;
    if (loaded == null) {
      try {
        if (Native.POINTER_SIZE != Long.BYTES) {
          throw new SolverException("The clingo binding needs a 64-bit Java.");
        }
        Native.register(LibClingo.class, LibraryLocator.open());
      } catch (LinkageError failure) {
        throw unusable("Cannot bind the clingo library: " + failure.getMessage());
      }
      loaded = supportedVersion();
      version = loaded;
    }
    return loaded;
  }

  private static String supportedVersion() {
    int[] major = new int[1];
    int[] minor = new int[1];
    int[] revision = new int[1];
    LibClingo.clingo_version(major, minor, revision);
    String found = major[0] + "." + minor[0] + "." + revision[0];
    if (major[0] != 5 || minor[0] < 4 || !ClingoSymbols.numbersArePacked()) {
      throw unusable("Found clingo " + found + ", but need one from 5.4 to 5.8.");
    }
    return found;
  }

  private static SolverException unusable(String problem) {
    return new SolverException(problem + "\n" + InstallHint.forThisSystem());
  }

  private static void warmUp() {
    try (ClingoControl control = new ClingoControl()) {
      control.add("base", List.of(), "ready(1).");
      control.ground("base");
      control.solve(Deadline.none());
    }
  }
}
