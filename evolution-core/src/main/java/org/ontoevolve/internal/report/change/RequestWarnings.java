package org.ontoevolve.internal.report.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.report.statement.TermSuggestions;

/** Warns of deletions that find nothing, and of terms that look like slips of the fingers. */
public final class RequestWarnings {
  /** Each suggestion reads all terms, so only the first few of a long change get one. */
  private static final int MAX_WARNINGS = 10;

  private final TermDictionary known;

  private final TermDisplay names;
  private final TermSuggestions suggestions;
  private final List<String> warnings = new ArrayList<>();

  private RequestWarnings(ChangeRequest request) {
    this.known = request.kb().terms();
    this.names = new TermDisplay(request.kb(), List.of());
    this.suggestions = new TermSuggestions(known, names, term -> true);
  }

  /** The warnings from reading the input, and then those about the requests. */
  public static List<String> of(List<String> reading, List<ChangeRequest> requests) {
    return Stream.concat(
            reading.stream(), requests.stream().flatMap(request -> of(request).stream()))
        .toList();
  }

  private static List<String> of(ChangeRequest request) {
    RequestWarnings found = new RequestWarnings(request);
    List<RequestedEdit> absent = request.absent();
    absent.stream().limit(MAX_WARNINGS).forEach(found::warnOfAbsent);
    if (absent.size() > MAX_WARNINGS) {
      found.warnings.add(
          ReportProse.count(absent.size() - MAX_WARNINGS, "more deletion")
              + " found nothing to delete.");
    }
    found.unintroducedTerms(request).stream().limit(MAX_WARNINGS).forEach(found::warnOfNew);
    request.additions().stream()
        .filter(RequestWarnings::hasTextAsTerm)
        .limit(MAX_WARNINGS)
        .forEach(found::warnOfText);

    return found.warnings;
  }

  private static boolean hasTextAsTerm(Quad quad) {
    return quad.getObject().isLiteral()
        && BuiltInTerms.isBuiltIn(quad.getPredicate())
        && FactTriples.statesFacts(quad.getPredicate());
  }

  private void warnOfText(Quad quad) {
    warnings.add(names.quad(quad) + " has a text in quotes where a term belongs.");
  }

  private void warnOfAbsent(RequestedEdit edit) {
    if (edit instanceof RequestedEdit.Delete delete) {
      warnOfAbsent(names.triple(delete.triple()), terms(delete.triple()));
    } else if (edit instanceof RequestedEdit.DeleteTerm delete) {
      warnOfAbsent(names.term(delete.term()), Stream.of(delete.term()));
    }
  }

  private void warnOfAbsent(String what, Stream<Node> terms) {
    StringBuilder warning = new StringBuilder("There is no " + what + " to delete.");
    terms
        .filter(this::isUnknown)
        .forEach(term -> suggestions.of(term).ifPresent(hint -> warning.append(' ').append(hint)));
    warnings.add(warning.toString());
  }

  private void warnOfNew(Node term) {
    String what = BuiltInTerms.isBuiltIn(term) ? " has no meaning here. " : " is a new term. ";
    suggestions.of(term).ifPresent(hint -> warnings.add(names.term(term) + what + hint));
  }

  /** The unknown terms that the change adds without declaring or labelling them. */
  private Set<Node> unintroducedTerms(ChangeRequest request) {
    Set<Node> unknown = new LinkedHashSet<>();
    Set<Node> introduced = new HashSet<>();
    Node label = BuiltInTerms.rdfs("label");
    for (RequestedEdit edit : request.edits()) {
      if (edit instanceof RequestedEdit.Add add) {
        Triple triple = add.triple();
        terms(triple).filter(this::isUnknown).forEach(unknown::add);
        if (triple.getPredicate().equals(label)
            || (triple.getPredicate().equals(BuiltInTerms.TYPE)
                && BuiltInTerms.isBuiltIn(triple.getObject()))) {
          introduced.add(triple.getSubject());
        }
      }
    }
    unknown.removeAll(introduced);
    return unknown;
  }

  private boolean isUnknown(Node term) {
    return term.isURI() && known.find(term) == TermDictionary.NONE;
  }

  private static Stream<Node> terms(Triple triple) {
    return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject());
  }
}
