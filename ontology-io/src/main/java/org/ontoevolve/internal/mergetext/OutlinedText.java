package org.ontoevolve.internal.mergetext;

import java.util.Map;

/** A text whose lines end in LF, with its blocks. */
record OutlinedText(String text, ItemSyntax itemSyntax, Map<String, TextBlock> blocks) {
  static OutlinedText of(String text, ItemSyntax syntax) {
    return new OutlinedText(text, syntax, TextBlock.outline(syntax.items(text)));
  }

  /** Another version of this text. */
  OutlinedText changedTo(String other) {
    return other.equals(text) ? this : of(other, itemSyntax);
  }
}
