package org.ontoevolve.internal.splice.functional;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.splice.TextSpan;

/** Where the parts of a file stand. One scan finds them, and an axiom is read again on demand. */
final class FunctionalFile {
  final String text;
  final FunctionalSpelling spelling = new FunctionalSpelling();

  /** The ontology's IRI and its version's, as far as it has them. */
  final List<FunctionalNode> identifiers = new ArrayList<>();

  /** The imports and the annotations of the ontology. */
  final List<WrittenAxiom> header = new ArrayList<>();

  final List<WrittenAxiom> axioms = new ArrayList<>();
  final List<WrittenAxiom> withAnonymousIndividuals = new ArrayList<>();
  final List<WrittenAxiom> chains = new ArrayList<>();
  final Set<String> anonymousLabels = new HashSet<>();
  final List<TermSection> sections = new ArrayList<>();
  final Map<EntityHeading, TextSpan> headings = new EnumMap<>(EntityHeading.class);

  /** The offset after the ontology's opening bracket. */
  final int opening;

  /** The offset of its closing bracket. */
  final int closing;

  private final Map<String, List<WrittenAxiom>> byTerm = new HashMap<>();
  private final Map<WrittenAxiom, FunctionalNode> nodes = new HashMap<>();
  private @Nullable TermSection openSection;

  FunctionalFile(String text) {
    this.text = text;
    FunctionalTokens tokens = new FunctionalTokens(text, 0, spelling);
    while (tokens.word().equals("Prefix")) {
      tokens.skip('(');
      String prefix = tokens.word();
      tokens.skip('=');
      spelling.declare(prefix, tokens.fullIri());
      tokens.skip(')');
    }
    tokens.skip('(');
    opening = tokens.offset();
    while (tokens.peek(this::addComment) != ')') {
      add(tokens.node());
    }
    closing = tokens.offset();
    tokens.skip(')');
    spelling.stopLearning();
  }

  FunctionalNode node(WrittenAxiom axiom) {
    return nodes.computeIfAbsent(
        axiom, unused -> new FunctionalTokens(text, axiom.span().start(), spelling).node());
  }

  /** The axioms listed under a term, wherever they stand, and its declarations. */
  List<WrittenAxiom> about(String term) {
    return byTerm.getOrDefault(term, List.of());
  }

  int identifiersEnd() {
    return identifiers.isEmpty() ? opening : identifiers.get(identifiers.size() - 1).span().end();
  }

  int headerEnd() {
    return header.isEmpty() ? identifiersEnd() : header.get(header.size() - 1).span().end();
  }

  private void add(FunctionalNode node) {
    if (node.isName() || node.is("Import")) {
      spelling.forgetFullNames();
    }
    if (node.isName()) {
      identifiers.add(node);
      return;
    }
    boolean inHeader = HeaderEdits.holds(node);
    WrittenAxiom axiom =
        new WrittenAxiom(
            node.span(), node.value(), inHeader ? AxiomSubjects.GENERAL : AxiomSubjects.of(node));
    if (node.hasAnonymousIndividual()) {
      withAnonymousIndividuals.add(axiom);
      addLabels(node);
    }
    if (inHeader) {
      header.add(axiom);
      return;
    }
    axioms.add(axiom);
    if (AxiomChanges.isChain(node)) {
      chains.add(axiom);
    }
    byTerm.computeIfAbsent(axiom.term(), unused -> new ArrayList<>()).add(axiom);
    if (openSection != null && openSection.term().equals(axiom.term())) {
      openSection.axioms().add(axiom);
    } else if (openSection != null
        && text.startsWith("\n\n", axiom.span().start() - 2)
        && !openSection.axioms().isEmpty()) {
      openSection = null;
    } else if (openSection != null) {
      // The OWL API repeats a symmetric axiom under each of its terms.
      openSection.axioms().add(axiom);
    }
  }

  private void addLabels(FunctionalNode node) {
    if (node.form() == FunctionalNode.NodeForm.ANONYMOUS) {
      anonymousLabels.add(node.value());
    }
    node.children().forEach(this::addLabels);
  }

  private void addComment(TextSpan comment) {
    int start = comment.start();
    if (text.charAt(start - 1) != '\n') {
      return;
    }
    for (EntityHeading heading : EntityHeading.values()) {
      if (text.startsWith(heading.bannerStart(), start)) {
        String rest = text.substring(start + heading.bannerStart().length(), comment.end());
        String name = rest.substring(0, Math.max(0, rest.indexOf(" (")));
        if (name.contains(":") && !name.contains(" ")) {
          String term =
              name.startsWith("<")
                  ? name.substring(1, name.length() - 1)
                  : spelling.readPrefixed(name);
          openSection = new TermSection(heading, term, comment.lines(text), new ArrayList<>());
          sections.add(openSection);
        }
      } else if (text.startsWith(EntityHeading.RULE, start)
          && text.startsWith(heading.lines(), start)) {
        headings.putIfAbsent(heading, new TextSpan(start, start + heading.lines().length()));
        openSection = null;
      }
    }
  }
}
