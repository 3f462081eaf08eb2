package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.splice.TextSpan;
import org.ontoevolve.internal.splice.turtle.TurtleOutline.Block;

/** Takes blocks out with their comments and the empty lines that set them apart. */
final class BlockRemover {
  private static final String SPACE = " \t\n";

  private BlockRemover() {}

  /** What to delete so that these spans, in the text's order, are gone. */
  static List<TextSpan> spans(String text, List<TextSpan> removed) {
    List<TextSpan> runs = new ArrayList<>();
    for (TextSpan span : removed) {
      int start = span.start();
      if (!runs.isEmpty()
          && TurtleLines.skip(text, runs.get(runs.size() - 1).end(), SPACE) >= start) {
        start = runs.remove(runs.size() - 1).start();
      }
      runs.add(new TextSpan(start, span.end()));
    }
    return runs.stream().map(run -> withSpace(text, run)).toList();
  }

  /**
   * A block with the comments that are its own. Lines above it are its own if they name it, or if
   * no other block follows at once, which they might be the heading of too.
   */
  static TextSpan withComments(TurtleOutline outline, Block block) {
    String text = outline.text();
    int end = TurtleLines.pastComment(text, block.span().end());
    if (!TurtleLines.startsLine(text, block.span().start())) {
      return block.span();
    }
    int start = commentsStart(outline, block);
    int next = TurtleLines.skip(text, Math.min(text.length(), end + 1), " \t");
    boolean standsAlone = next == text.length() || "\n#}".indexOf(text.charAt(next)) >= 0;
    boolean headsFile = start == 0;
    if (!standsAlone || headsFile) {
      start = banner(outline, block).map(TextSpan::start).orElse(block.span().start());
    }
    return new TextSpan(start, end);
  }

  /** Where the comment lines directly above a block begin, or else the block. */
  static int commentsStart(TurtleOutline outline, Block block) {
    int start = block.span().start();
    for (int above = start; above >= 0; above = commentAbove(outline, block, above)) {
      start = above;
    }
    return start;
  }

  /** The line above a block, if it is a comment that only names the block's subject. */
  static Optional<TextSpan> banner(TurtleOutline outline, Block block) {
    String text = outline.text();
    int start = commentAbove(outline, block, block.span().start());
    if (start < 0 || !block.subject().isURI()) {
      return Optional.empty();
    }
    TextSpan line = new TextSpan(start, TurtleLines.end(text, start));
    String name = line.in(text).replaceAll("^#+\\s*|\\s+#*$", "");
    String token = new TurtleCursor(text, block.span().start()).next().in(text);
    return name.equals(block.subject().getURI()) || name.equals(token)
        ? Optional.of(line)
        : Optional.empty();
  }

  private static int commentAbove(TurtleOutline outline, Block block, int offset) {
    String text = outline.text();
    if (!TurtleLines.startsLine(text, offset) || TurtleLines.start(text, offset) == 0) {
      return -1;
    }
    int line = TurtleLines.start(text, TurtleLines.start(text, offset) - 1);
    int first = TurtleLines.skip(text, line, " \t");
    int floor = block.index() == 0 ? 0 : outline.blocks().get(block.index() - 1).span().end();
    return first >= floor && text.charAt(first) == '#' ? first : -1;
  }

  private static TextSpan withSpace(String text, TextSpan run) {
    int after = TurtleLines.skip(text, run.end(), " \t");
    if (after < text.length() && text.charAt(after) != '\n') {
      return new TextSpan(run.start(), after);
    }
    if (!TurtleLines.startsLine(text, run.start())) {
      return new TextSpan(TurtleLines.skipBack(text, run.start(), " \t"), after);
    }
    int previous = TurtleLines.skipBack(text, run.start(), SPACE);
    int next = TurtleLines.skip(text, after, SPACE);
    int previousLine = TurtleLines.skip(text, TurtleLines.start(text, previous), " \t");
    boolean opensPart =
        previous == 0
            || text.charAt(previous - 1) == '{'
            || "#@".indexOf(text.charAt(previousLine)) >= 0;
    boolean closesPart = next == text.length() || text.charAt(next) == '}';
    if (previous == 0 || (opensPart && !closesPart)) {
      return new TextSpan(
          TurtleLines.start(text, run.start()), Math.max(after, TurtleLines.start(text, next)));
    }
    return new TextSpan(TurtleLines.end(text, previous), after);
  }
}
