package org.ontoevolve.internal.splice;

/** Other text in the place of a span. */
public record TextEdit(TextSpan span, String replacement) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(new TextSpan(offset, offset), text);
  }

  public static TextEdit delete(TextSpan span) {
    return new TextEdit(span, "");
  }
}
