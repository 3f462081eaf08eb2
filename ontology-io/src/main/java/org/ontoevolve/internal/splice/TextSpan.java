package org.ontoevolve.internal.splice;

/** The characters of a text from one offset up to, but without, another. */
public record TextSpan(int start, int end) {
  public TextSpan {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("No span runs from " + start + " to " + end);
    }
  }

  public String in(String text) {
    return text.substring(start, end);
  }

  /** The whole lines that this span touches, with the line break of the last if it has one. */
  public TextSpan lines(String text) {
    int lineBreak = text.indexOf('\n', Math.max(start, end - 1));
    return new TextSpan(
        text.lastIndexOf('\n', start - 1) + 1, lineBreak < 0 ? text.length() : lineBreak + 1);
  }
}
