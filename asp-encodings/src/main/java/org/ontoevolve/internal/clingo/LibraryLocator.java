package org.ontoevolve.internal.clingo;

import com.sun.jna.NativeLibrary;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.error.SolverException;

/** Finds libclingo: the file that the user names, or else the system's. */
final class LibraryLocator {
  static final String VARIABLE = "ONTOEVOLVE_LIBCLINGO";
  static final String PROPERTY = "ontoevolve.libclingo";

  private LibraryLocator() {}

  static NativeLibrary open() {
    String named = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    return named == null || named.isEmpty() ? openFirst(candidates()) : openNamed(named);
  }

  private static NativeLibrary openNamed(String file) {
    try {
      return NativeLibrary.getInstance(file);
    } catch (UnsatisfiedLinkError failure) {
      throw cannotLoad(file, failure);
    }
  }

  /**
   * The first candidate that loads. If none does, one that is there explains more than the rest.
   */
  static NativeLibrary openFirst(List<String> candidates) {
    SolverException refusal = null;
    for (String candidate : candidates) {
      try {
        return NativeLibrary.getInstance(candidate);
      } catch (UnsatisfiedLinkError failure) {
        if (refusal == null && new File(candidate).isFile()) {
          refusal = cannotLoad(candidate, failure);
        }
      }
    }
    throw refusal != null
        ? refusal
        : new SolverException("The clingo library is missing.\n" + InstallHint.forThisSystem());
  }

  private static SolverException cannotLoad(String file, UnsatisfiedLinkError failure) {
    // JNA's first line repeats the name, and its second has the loader's reason.
    String reason = String.valueOf(failure.getMessage()).lines().skip(1).findFirst().orElse("");
    return new SolverException(
        "Cannot load the clingo library "
            + file
            + ": "
            + reason
            + "\n"
            + InstallHint.forUnloadable(new File(file), reason));
  }

  /** The loader's own search comes first, then the package managers that it does not know. */
  private static List<String> candidates() {
    String file = System.mapLibraryName("clingo");
    List<String> candidates =
        new ArrayList<>(List.of("clingo", "libclingo.so.4", "libclingo.so.3"));
    String conda = System.getenv("CONDA_PREFIX");
    if (conda != null) {
      candidates.add(conda + "/lib/" + file);
    }
    for (String prefix : List.of("/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew")) {
      candidates.add(prefix + "/lib/" + file);
    }
    return candidates;
  }
}
