package org.ontoevolve.internal.splice.turtle;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The new text of one block, made of old pieces and new ones. A comment that follows a term stays
 * with that term, and any other stays where it is. Comments are held back until the next line
 * break, so that punctuation never ends up inside one.
 */
final class BlockText {
  private static final Pattern COMMENT = Pattern.compile("[ \\t]*+#[^\\n]*");
  private static final Pattern EMPTY_LINES = Pattern.compile("\\n\\s*\\n");

  private final String text;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder held = new StringBuilder();
  private final int start;

  /** Begins after what stands on the block's first line, which columns are counted from. */
  BlockText(String text, String lineStart) {
    this.text = text;
    out.append(lineStart);
    start = out.length();
  }

  /** A gap without its comments and empty lines, fit to be used elsewhere. */
  static String bare(String gap) {
    return gap.indexOf('\n') == gap.lastIndexOf('\n') && gap.indexOf('#') < 0
        ? gap
        : EMPTY_LINES.matcher(COMMENT.matcher(gap).replaceAll("")).replaceAll("\n");
  }

  CharSequence chars() {
    return out;
  }

  int position() {
    return out.length();
  }

  void token(String token) {
    out.append(token);
  }

  void copyToken(int from, int to) {
    out.append(text, from, to);
    keepCommentAfter(to);
  }

  void keepCommentAfter(int tokenEnd) {
    int at = TurtleLines.skip(text, tokenEnd, " \t,;.");
    if (text.startsWith("#", at)) {
      held.append(text, TurtleLines.skipBack(text, at, " \t"), TurtleLines.end(text, at));
    }
  }

  void gap(String gap) {
    int lineBreak = gap.indexOf('\n');
    if (lineBreak < 0) {
      out.append(gap);
    } else {
      out.append(gap, 0, lineBreak).append(held).append(gap, lineBreak, gap.length());
      held.setLength(0);
    }
  }

  void copyGap(int from, int to) {
    String gap = text.substring(from, to);
    Matcher comment = COMMENT.matcher(gap);
    gap(comment.find() && followsTerm(from + comment.start()) ? comment.replaceFirst("") : gap);
  }

  /** Leaves a gap out, but for the comments that have a line of their own. */
  void dropGap(int from, int to) {
    Matcher comment = COMMENT.matcher(text).region(from, to);
    while (comment.find()) {
      if (!followsTerm(comment.start())) {
        held.append('\n').append(comment.group());
      }
    }
  }

  boolean hasCommentLine(int from, int to) {
    return COMMENT.matcher(text).region(from, to).results().anyMatch(c -> !followsTerm(c.start()));
  }

  private boolean followsTerm(int comment) {
    int at = TurtleLines.skipBack(text, comment, " \t,;.");
    return at > 0 && text.charAt(at - 1) != '\n';
  }

  /** The block, with the comments still held. They need a line break if more follows them. */
  String finish(boolean endsLine) {
    return out.substring(start) + held + (endsLine || held.isEmpty() ? "" : "\n");
  }
}
