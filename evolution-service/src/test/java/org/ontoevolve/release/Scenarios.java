package org.ontoevolve.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Replays a recorded file. Each line at the margin is a step, and the indented lines below it are
 * what the release answered. A line that starts with {@code #} is a comment.
 */
final class Scenarios {
  private static final String INDENT = "  ";

  private Scenarios() {}

  /** Carries out a step, and describes its answer. */
  interface Player {
    Set<String> play(String step) throws IOException, InterruptedException;
  }

  static void replay(String name, Player player) throws IOException, InterruptedException {
    Path file = Recording.file(name);
    List<String> recorded = new ArrayList<>();
    List<String> losses = new ArrayList<>();
    for (String block : Files.readString(file).split("\n(?!" + INDENT + ")")) {
      List<String> lines = block.lines().toList();
      if (block.isBlank() || block.startsWith("#")) {
        recorded.add(block);
        continue;
      }
      String step = lines.get(0);
      Set<String> answer = player.play(step);
      recorded.add(step);
      answer.stream()
          .filter(line -> !AnswerDescription.isImplied(line, answer))
          .forEach(line -> recorded.add(INDENT + line));
      assertThat(Recording.IS_ON || lines.size() > 1).as("%s has been recorded", step).isTrue();
      List<String> missing =
          lines.stream()
              .skip(1)
              .map(line -> line.substring(INDENT.length()))
              .filter(line -> !answer.contains(line))
              .toList();
      if (!missing.isEmpty()) {
        losses.add("\n" + step + "\n  no longer gives " + missing);
      }
    }
    if (Recording.IS_ON) {
      Files.write(file, recorded);
    } else {
      assertThat(losses).as("differences from %s", name).isEmpty();
    }
  }
}
