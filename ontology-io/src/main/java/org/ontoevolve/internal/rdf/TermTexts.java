package org.ontoevolve.internal.rdf;

import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The written form of each term, worked out once. */
public final class TermTexts {
  private final TermDictionary terms;
  private final Function<Node, String> format;
  private final @Nullable String[] texts;

  public TermTexts(TermDictionary terms, Function<Node, String> format) {
    this.terms = terms;
    this.format = format;
    texts = new String[terms.size()];
  }

  public String of(int id) {
    String text = texts[id];
    if (text == null) {
      Node node = terms.node(id);
      text = format.apply(node);
      // Literals are large and seldom repeat.
      texts[id] = node.isLiteral() ? null : text;
    }
    return text;
  }
}
