package org.ontoevolve.internal.clingo;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Says how to get libclingo. {@code scripts/libclingo.sh} gives the same advice. */
final class InstallHint {
  private InstallHint() {}

  static String forThisSystem() {
    return "Install it with: "
        + command(System.getProperty("os.name", ""), osRelease())
        + "\nOr set "
        + LibraryLocator.VARIABLE
        + " to the path of the library file.";
  }

  /** What to do about a library that the loader refused for this reason. */
  static String forUnloadable(File library, String reason) {
    File runtime = new File(library.getAbsoluteFile().getParentFile(), "libstdc++.so.6");
    return reason.contains(runtime.getName()) && runtime.isFile()
        ? "It needs a newer C++ runtime than Java has loaded. Start Java with LD_PRELOAD=" + runtime
        : forThisSystem();
  }

  /** The command for an operating system, given the lines of its {@code /etc/os-release}. */
  static String command(String osName, List<String> osRelease) {
    if (osName.startsWith("Mac")) {
      return "brew install clingo";
    }
    for (String line : osRelease) {
      if (line.matches("ID(_LIKE)?=.*\\b(debian|ubuntu)\\b.*")) {
        return "sudo apt-get install gringo";
      }
      if (line.matches("ID=\"?fedora\\b.*")) {
        return "sudo dnf install clingo";
      }
      if (line.matches("ID(_LIKE)?=.*\\barch\\b.*")) {
        return "sudo pacman -S clingo";
      }
    }
    return "conda install -c conda-forge clingo";
  }

  private static List<String> osRelease() {
    try {
      return Files.readAllLines(Path.of("/etc/os-release"));
    } catch (IOException absent) {
      return List.of();
    }
  }
}
