package org.ontoevolve.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the settings that belong to a file. */
public final class SettingsLocator {
  private static final List<String> NAMES = List.of("ontoevolve.yaml", "ontoevolve.yml");

  private SettingsLocator() {}

  /**
   * The nearest settings beside a file or above it in its git repository. Outside a repository only
   * those beside it count. The path is relative if the file's is.
   */
  public static Optional<Path> find(Path file) {
    try {
      Path parent = file.toAbsolutePath().getParent();
      if (parent == null) {
        return Optional.empty();
      }
      Path here = Path.of("").toRealPath();
      return folders(parent.toRealPath()).stream()
          .flatMap(folder -> NAMES.stream().map(folder::resolve))
          .filter(Files::isRegularFile)
          .findFirst()
          .map(found -> file.isAbsolute() ? found : here.relativize(found));
    } catch (IOException noSuchFolder) {
      // Reading the file itself tells what is wrong.
      return Optional.empty();
    }
  }

  private static List<Path> folders(Path start) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      folders.add(folder);
      // In a worktree or a submodule, .git is a file.
      if (Files.exists(folder.resolve(".git"))) {
        return folders;
      }
    }
    return List.of(start);
  }
}
