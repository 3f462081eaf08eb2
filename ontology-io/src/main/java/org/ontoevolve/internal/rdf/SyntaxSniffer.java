package org.ontoevolve.internal.rdf;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** Tells from the start of a text which syntaxes it can be in. */
final class SyntaxSniffer {
  private static final Pattern XML =
      Pattern.compile("<(\\?xml|!--|!DOCTYPE|[\\w.:-]++\\s++[\\w.:-]++\\s*+=|rdf:RDF[\\s>])");
  private static final Pattern JSON =
      Pattern.compile("\\{\\s*+(\"|}\\s*+\\z)|\\[\\s*+(\\{|]\\s*+\\z)");
  private static final Pattern HTML = Pattern.compile("(?i)<!DOCTYPE\\s++html|<html[\\s>]");
  private static final Pattern OBO =
      Pattern.compile(
          "(format-version|data-version|ontology|default-namespace):\\s*+[^\\s<]|\\[(Term|Typedef|Instance)]");
  private static final Pattern OWL_TEXT = Pattern.compile("(Prefix|Ontology)(\\s*+\\(|:\\s)");
  private static final String CONVERT =
      ", which is not RDF; convert it to Turtle or RDF/XML first, for example with `robot convert`";

  static final String HTML_GIVEN =
      "this is an HTML page, not RDF; if it was downloaded, get the raw file instead";
  static final String OWL_XML_GIVEN = "this is OWL/XML" + CONVERT;

  private SyntaxSniffer() {}

  /** The syntaxes to try, the likeliest first. */
  static List<Syntax> candidates(String name, @Nullable Syntax named, String head) {
    String start = head.stripLeading();
    String refusal = refusal(withoutComments(start));
    if (refusal != null) {
      throw new InputException(name, 0, refusal);
    }
    if (OBO.matcher(withoutComments(start)).lookingAt()) {
      return List.of(Syntax.OBO);
    }
    if (XML.matcher(start).lookingAt()) {
      return List.of(Syntax.RDFXML);
    }

    if (JSON.matcher(start).lookingAt()) {
      return List.of(Syntax.JSONLD);
    }
    if (named == null || (named == Syntax.RDFXML && !start.startsWith("<"))) {
      return start.startsWith("<")
          ? List.of(Syntax.NQUADS, Syntax.TRIG)
          : List.of(Syntax.TRIG, Syntax.NQUADS);
    }
    return switch (named) {
      case NTRIPLES -> List.of(named, Syntax.NQUADS, Syntax.TURTLE, Syntax.TRIG);
      case NQUADS -> List.of(named, Syntax.TURTLE, Syntax.TRIG);
      case TURTLE -> List.of(named, Syntax.TRIG, Syntax.NQUADS);
      case TRIG -> List.of(named, Syntax.NQUADS);
      case RDFXML, JSONLD, OBO ->
          start.isEmpty() ? List.of(Syntax.TRIG) : List.of(named, Syntax.NQUADS, Syntax.TRIG);
    };
  }

  private static String withoutComments(String text) {
    return text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("!"))
            .findFirst()
            .orElse("")
        + "\n";
  }

  private static @Nullable String refusal(String firstLine) {
    if (HTML.matcher(firstLine).lookingAt()) {
      return HTML_GIVEN;
    }

    if (OWL_TEXT.matcher(firstLine).lookingAt()) {
      return "this is OWL functional or Manchester syntax" + CONVERT;
    }
    if (firstLine.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the file itself; run `git lfs pull`";
    }
    return null;
  }
}
