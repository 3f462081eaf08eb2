package org.ontoevolve.internal.splice.turtle;

/** Questions about the line that an offset is on. */
final class TurtleLines {
  private TurtleLines() {}

  static int start(CharSequence text, int offset) {
    int at = offset;
    while (at > 0 && text.charAt(at - 1) != '\n') {
      at--;
    }
    return at;
  }

  /** The first offset from this one whose character is not among these. */
  static int skip(CharSequence text, int offset, String characters) {
    int at = offset;
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** Where the run of these characters begins that ends at the offset. */
  static int skipBack(CharSequence text, int offset, String characters) {
    int at = offset;
    while (at > 0 && characters.indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }

  static int end(String text, int offset) {
    int lineBreak = text.indexOf('\n', offset);
    return lineBreak < 0 ? text.length() : lineBreak;
  }

  static String indent(CharSequence text, int offset) {
    int start = start(text, offset);
    return text.subSequence(start, Math.min(offset, skip(text, start, " \t"))).toString();
  }

  static int column(CharSequence text, int offset) {
    return offset - start(text, offset);
  }

  static boolean startsLine(CharSequence text, int offset) {
    int at = skipBack(text, offset, " \t");
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  /** The end of the line if only space and a comment follow the offset, or else the offset. */
  static int pastComment(String text, int offset) {
    int at = skip(text, offset, " \t");
    return at == text.length() || "#\n".indexOf(text.charAt(at)) >= 0 ? end(text, at) : offset;
  }
}
