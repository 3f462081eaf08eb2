package org.ontoevolve.internal.splice.lines;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;

/** Turns the terms of a file into their normal spelling, and new terms into the file's. */
final class LineTerms {
  private static final Pattern ESCAPE_BEYOND_ASCII = Pattern.compile("\\\\(u(?!00[0-7])|U0)");

  private final String text;
  private final Document document;
  private final Map<Node, String> labels = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private @Nullable Boolean asciiOnly;

  LineTerms(String text, Document document) {
    this.text = text;
    this.document = document;
    document.writtenLabels().forEach((label, node) -> labels.put(node, label));
    taken.addAll(labels.values());
  }

  static List<Node> of(Quad quad) {
    return quad.isDefaultGraph()
        ? List.of(quad.getSubject(), quad.getPredicate(), quad.getObject())
        : List.of(quad.getSubject(), quad.getPredicate(), quad.getObject(), quad.getGraph());
  }

  /** A written term as {@link NTriples#term} spells it. */
  String normal(String written) {
    if (written.startsWith("_:")) {
      Node blank = document.writtenLabels().get(written.substring(2));
      return blank == null ? written : NTriples.term(blank);
    }
    if (written.startsWith("<") && written.indexOf('\\') < 0) {
      return NTriples.term(NodeFactory.createURI(written.substring(1, written.length() - 1)));
    }
    try {
      return NTriples.term(
          TokenizerText.create()
              .fromString(written)
              .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
              .build()
              .next()
              .asNode());
    } catch (RiotException unusual) {
      return written;
    }
  }

  /** A term as the file would write it. */
  String written(Node term) {
    if (term.isBlank()) {
      return "_:" + labels.computeIfAbsent(term, this::freeLabel);
    }
    String normal = NTriples.term(term);
    if (isAscii(normal) || !isAsciiOnly()) {
      return normal;
    }
    return normal
        .codePoints()
        .mapToObj(
            c ->
                c < 0x80
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, c <= 0xFFFF ? "\\u%04X" : "\\U%08X", c))
        .collect(Collectors.joining());
  }

  private String freeLabel(Node blank) {
    String stem = blank.getBlankNodeLabel().replaceAll("\\W", "_");
    String label = stem;
    for (int copy = 2; !taken.add(label); copy++) {
      label = stem + "_" + copy;
    }
    return label;
  }

  private boolean isAsciiOnly() {
    if (asciiOnly == null) {
      asciiOnly = isAscii(text) && ESCAPE_BEYOND_ASCII.matcher(text).find();
    }
    return asciiOnly;
  }

  private static boolean isAscii(String some) {
    return some.chars().allMatch(c -> c < 0x80);
  }
}
