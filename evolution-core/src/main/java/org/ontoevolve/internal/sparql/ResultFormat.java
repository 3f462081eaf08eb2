package org.ontoevolve.internal.sparql;

import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.ontoevolve.internal.rdf.Syntax;

/** The formats of answers, each kind in the order of preference. */
@SuppressWarnings("ImmutableEnumChecker") // Jena's languages are constants.
public enum ResultFormat {
  JSON("application/sparql-results+json", ResultSetLang.RS_JSON),
  XML("application/sparql-results+xml", ResultSetLang.RS_XML),
  CSV("text/csv", ResultSetLang.RS_CSV),
  TSV("text/tab-separated-values", ResultSetLang.RS_TSV),
  PLAIN_JSON("application/json", ResultSetLang.RS_JSON),
  PLAIN_XML("application/xml", ResultSetLang.RS_XML),
  TURTLE("text/turtle", Lang.TURTLE),
  NTRIPLES("application/n-triples", Lang.NTRIPLES),
  RDFXML("application/rdf+xml", Lang.RDFXML),
  JSONLD("application/ld+json", Lang.JSONLD),
  TRIG("application/trig", Lang.TRIG),
  NQUADS("application/n-quads", Lang.NQUADS);

  private final String mediaType;
  private final Lang language;

  ResultFormat(String mediaType, Lang language) {
    this.mediaType = mediaType;
    this.language = language;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Whether a name, such as csv or ttl, or a media type stands for this format. */
  public boolean isNamed(String name) {
    return name.equalsIgnoreCase(name())
        || name.equalsIgnoreCase(mediaType)
        || language.getFileExtensions().contains(name);
  }

  Syntax syntax() {
    return Syntax.valueOf(name());
  }

  Lang language() {
    return language;
  }

  boolean isRdf() {
    return compareTo(TURTLE) >= 0;
  }
}
