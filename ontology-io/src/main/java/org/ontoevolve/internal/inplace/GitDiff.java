package org.ontoevolve.internal.inplace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An edit as a patch that {@code git apply} takes. A patch is UTF-8 text, so an edit whose lines
 * are anything else is given in git's binary form.
 */
final class GitDiff {
  private GitDiff() {}

  /** The patch for a file, which has this path in it. */
  static String of(String path, EditedFile file) {
    String from = quoted("a/" + path);
    String to = quoted("b/" + path);
    String header = "diff --git " + from + " " + to + "\n";
    String end = path.contains(" ") ? "\t\n" : "\n";
    return header
        + asText(new DiffHunks(file).bytes())
            .map(hunks -> "--- " + from + end + "+++ " + to + end + hunks)
            .orElseGet(() -> GitBinaryPatch.of(file.bytesBefore(), file.bytes()));
  }

  /**
   * The path by which git knows a file: from the top of its repository, else from the current
   * folder, else from the folder that all the files are in.
   */
  static String pathOf(Path file, List<Path> all) {
    Path here = Path.of("").toAbsolutePath();
    Path root =
        foldersAbove(file)
            .filter(folder -> Files.exists(folder.resolve(".git")))
            .findFirst()
            .or(
                () ->
                    Stream.concat(Stream.of(here), foldersAbove(file))
                        .filter(folder -> all.stream().allMatch(other -> other.startsWith(folder)))
                        .findFirst())
            .orElseGet(file::getRoot);
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static Stream<Path> foldersAbove(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent);
  }

  private static Optional<String> asText(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString())
          .filter(text -> text.indexOf(0) < 0);
    } catch (CharacterCodingException otherEncoding) {
      return Optional.empty();
    }
  }

  private static String quoted(String path) {
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < path.length(); at++) {
      char c = path.charAt(at);
      if (c < ' ' || c == 0x7F) {
        escaped.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        escaped.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return escaped.length() == path.length() ? path : "\"" + escaped + "\"";
  }
}
