package org.ontoevolve.internal.inplace;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.ontoevolve.internal.splice.TextEdit;

/** A text with LF at the end of each line, the last included, and how each line really ends. */
final class LineEndings {
  /** The reader tells from so many characters whether a lone CR ends a line. */
  private static final int HEAD = 1 << 14;

  private final String text;
  private final BitSet returnAndFeed = new BitSet();
  private final BitSet returnAlone = new BitSet();
  private final String addedFinalBreak;

  LineEndings(String raw) {
    String plain = raw.indexOf('\r') < 0 ? raw : withLineFeeds(raw);
    boolean open = !plain.isEmpty() && !plain.endsWith("\n");
    addedFinalBreak = open ? endingAt(plain.lastIndexOf('\n')) : "";
    if (open) {
      returnAndFeed.set(plain.length(), addedFinalBreak.equals("\r\n"));
      returnAlone.set(plain.length(), addedFinalBreak.equals("\r"));
    }
    text = open ? plain + "\n" : plain;
  }

  private String withLineFeeds(String raw) {
    String head = raw.substring(0, Math.min(HEAD, raw.length()));
    boolean returnEndsLines =
        head.indexOf('\n') < 0 && head.indexOf('\r') >= 0 && !raw.startsWith("\r\n", HEAD - 1);
    StringBuilder plain = new StringBuilder(raw.length());
    int copied = 0;
    for (int at = raw.indexOf('\r'); at >= 0; at = raw.indexOf('\r', at + 1)) {
      plain.append(raw, copied, at);
      copied = at + 1;
      if (raw.startsWith("\n", copied)) {
        returnAndFeed.set(plain.length());
      } else {
        returnAlone.set(plain.length(), returnEndsLines);
        plain.append(returnEndsLines ? '\n' : '\r');
      }
    }
    return plain.append(raw, copied, raw.length()).toString();
  }

  String text() {
    return text;
  }

  /** The ending that the last line was given, if it had none. */
  String addedFinalBreak() {
    return addedFinalBreak;
  }

  /** How many line endings in this range were CRLF. */
  int droppedReturns(int start, int end) {
    return returnAndFeed.get(start, end).cardinality();
  }

  /** An edit's replacement, in which an old line ends as it did, and a new one as its neighbour. */
  String restoredIn(TextEdit edit) {
    String replacement = edit.replacement();
    if (returnAndFeed.isEmpty() && returnAlone.isEmpty()) {
      return replacement;
    }
    Map<String, String> known = new HashMap<>();
    int start = edit.span().start();
    int first = text.indexOf('\n', start);
    for (int end = first; end >= 0 && end < edit.span().end(); end = text.indexOf('\n', start)) {
      known.putIfAbsent(text.substring(start, end), endingAt(end));
      start = end + 1;
    }
    String ending = endingAt(first < 0 ? text.length() - 1 : first);
    StringBuilder restored = new StringBuilder();
    start = 0;
    for (int end = replacement.indexOf('\n'); end >= 0; end = replacement.indexOf('\n', start)) {
      String line = replacement.substring(start, end);
      ending = known.getOrDefault(line, ending);
      restored.append(line).append(ending);
      start = end + 1;
    }
    return restored.append(replacement, start, replacement.length()).toString();
  }

  private String endingAt(int lineFeed) {
    if (lineFeed >= 0 && returnAndFeed.get(lineFeed)) {
      return "\r\n";
    }
    return lineFeed >= 0 && returnAlone.get(lineFeed) ? "\r" : "\n";
  }
}
