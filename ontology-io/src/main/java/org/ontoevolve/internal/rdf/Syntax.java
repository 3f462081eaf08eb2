package org.ontoevolve.internal.rdf;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The RDF syntaxes, and the file names that announce them. */
public enum Syntax {
  TURTLE("Turtle"),
  NTRIPLES("N-Triples"),
  NQUADS("N-Quads"),
  TRIG("TriG"),
  RDFXML("RDF/XML"),
  JSONLD("JSON-LD"),
  OBO("OBO");

  private final String title;

  Syntax(String title) {
    this.title = title;
  }

  /** The syntax of the extension, in any case and before an optional {@code .gz}. */
  static @Nullable Syntax ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    name = isGzipName(name) ? name.substring(0, name.length() - ".gz".length()) : name;
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".ttl" -> TURTLE;
      case ".nt" -> NTRIPLES;
      case ".nq" -> NQUADS;
      case ".trig" -> TRIG;
      case ".rdf", ".owl", ".rdfs", ".xml" -> RDFXML;
      case ".jsonld", ".json" -> JSONLD;
      case ".obo" -> OBO;
      default -> null;
    };
  }

  static boolean isGzipName(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  boolean hasGraphs() {
    return this == NQUADS || this == TRIG || this == JSONLD;
  }

  /** Whether this is Turtle or one of its relatives, whose first lines can look the same. */
  boolean isTurtleFamily() {
    return this != RDFXML && this != JSONLD && this != OBO;
  }

  @Override
  public String toString() {
    return title;
  }
}
