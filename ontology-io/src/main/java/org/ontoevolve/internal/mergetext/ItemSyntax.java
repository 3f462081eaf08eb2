package org.ontoevolve.internal.mergetext;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Syntax;

/**
 * All that a merge of texts knows of one syntax. It goes by the usual layouts and may be wrong
 * about others, which shows when the result is read back.
 */
interface ItemSyntax {
  /** What the name of an item starts with if it declares a prefix or an entity. */
  String DECLARES = "prefix ";

  static ItemSyntax of(Syntax syntax, Map<String, String> prefixes) {
    return switch (syntax) {
      case OBO -> new OboItems();
      case TURTLE, TRIG -> new TurtleItems(prefixes);
      case FUNCTIONAL -> new FunctionalItems();
      case MANCHESTER -> new ManchesterItems();
      case RDFXML, OWLXML -> new XmlItems();
      case NTRIPLES, NQUADS, JSONLD ->
          text ->
              CodeLines.of(text, syntax).stream()
                  .map(line -> line.isComment() ? line : line.as(TextItem.ItemRole.SINGLE, ""))
                  .toList();
    };
  }

  /** The items whose texts, joined, are this text. */
  List<TextItem> items(String text);

  /** An item with the punctuation that fits the next one in its block, if there is one. */
  default TextItem before(TextItem item, @Nullable TextItem next) {
    return item;
  }

  /** What an item gives a value for, such as its tag or its property. */
  default String slot(TextItem item) {
    String code = item.code().strip();
    return item.role() == TextItem.ItemRole.SINGLE
        ? code.replaceFirst("(?s)^(\\S+\\s+\\S+).*", "$1")
        : code.split("[\\s>]", 2)[0];
  }

  /** Negative if the habit of the syntax puts one part of a block before another. */
  default int compareParts(TextItem one, TextItem other) {
    return 0;
  }
}
