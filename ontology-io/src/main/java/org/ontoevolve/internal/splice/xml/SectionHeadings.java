package org.ontoevolve.internal.splice.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/** The boxed comments with which Protégé and the OWL API head each kind of term. */
final class SectionHeadings {
  private static final Pattern HEADING =
      Pattern.compile("<!--\\s+/{20,}\\s+//\\s+// ([\\w ]+)\\s+//\\s+/{20,}\\s+-->");
  private static final List<Map.Entry<String, String>> TITLES =
      List.of(
          Map.entry(OWL2.NS + "Ontology", ""),
          Map.entry(OWL2.NS + "AnnotationProperty", "Annotation properties"),
          Map.entry(RDFS.uri + "Datatype", "Datatypes"),
          Map.entry(OWL2.NS + "ObjectProperty", "Object Properties"),
          Map.entry(OWL2.NS + "DatatypeProperty", "Data properties"),
          Map.entry(OWL2.NS + "Class", "Classes"),
          Map.entry(OWL2.NS + "NamedIndividual", "Individuals"));

  private SectionHeadings() {}

  /** The place of a kind's section among the others, or -1 if it has none. */
  static int rank(String kind) {
    return TITLES.stream().map(Map.Entry::getKey).toList().indexOf(kind);
  }

  /** A heading for a kind like the first that the file has. */
  static Optional<String> heading(String kind, XmlOutline outline) {
    String text = outline.source().text();
    return outline.blocks().stream()
        .flatMap(block -> before(block, outline.source()).stream())
        .findFirst()
        .filter(found -> rank(kind) > 0)
        .map(
            found ->
                text.substring(found.start(), found.start(1))
                    + TITLES.get(rank(kind)).getValue()
                    + text.substring(found.end(1), found.end()));
  }

  /** The heading right before a block. */
  static Optional<Matcher> before(XmlOutline.Block block, XmlSource source) {
    int end = block.lead() - source.spaceBefore(block.lead()).length();
    if (!source.text().startsWith("-->", end - 3)) {
      return Optional.empty();
    }
    int start = source.text().lastIndexOf("<!--", end);
    return Optional.of(HEADING.matcher(source.text()).region(start, end)).filter(Matcher::matches);
  }

  /** Whether a heading or the root's end tag is the next thing after an offset. */
  static boolean endsSection(int offset, XmlSource source) {
    int next = source.skipSpace(offset);
    return source.text().startsWith("</", next)
        || HEADING.matcher(source.text()).region(next, source.text().length()).lookingAt();
  }
}
