package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.idrange.SpareIdentifiers;

/**
 * Finds the identifiers that both sides gave to different new terms. A side may have changed a term
 * that both added, so two terms are different only if nothing shows them to be one.
 */
record IdentifierCollisions(BothSides sides, Disputes disputes) {
  private static final Pattern UNTELLING = Pattern.compile("^obsolete\\b|[\\s_-]+");

  /** Each conflict holds both terms and all references to them, so that none crosses over. */
  void find() {
    MergeInput ours = sides.ours().input();
    MergeInput theirs = sides.theirs().input();
    List<Disputes.Dispute> found = new ArrayList<>();
    for (Node term : sides.ours().owners()) {
      if (term.isURI()
          && !sides.theirs().about(term).isEmpty()
          && !sides.base().mentions(term)
          && !sides.importedTerms().contains(term)
          && areDifferent(term, ours, theirs)) {
        ConflictKind kind =
            new ConflictKind.IdentifierCollision(ours.label(term), theirs.label(term));
        found.add(disputes.open(term, kind, sides.about(term)));
      }
    }
    for (Disputes.Dispute collision : found) {
      for (SideEdits side : sides.both()) {
        List<StatementEdit> uses =
            Stream.concat(
                    side.referringTo(collision.term()).stream(),
                    side.citing(collision.term()).stream())
                .filter(edit -> !disputes.has(edit))
                .toList();
        disputes.extend(collision, new Rewordings(sides).withPredecessors(uses));
      }
    }
  }

  private static boolean areDifferent(Node term, MergeInput ours, MergeInput theirs) {
    List<Node> ourLabels = ours.labels(term);
    List<Node> theirLabels = theirs.labels(term);
    if (isCalled(ours, term, theirLabels) || isCalled(theirs, term, ourLabels)) {
      return false;
    }
    if (ourLabels.isEmpty() != theirLabels.isEmpty()) {
      MergeInput nameless = ourLabels.isEmpty() ? ours : theirs;
      List<Node> labels = ourLabels.isEmpty() ? theirLabels : ourLabels;
      Set<Node> heirs = nameless.replacements(term);
      if (!heirs.isEmpty()) {
        return Collections.disjoint(ours.replacements(term), theirs.replacements(term))
            && heirs.stream().noneMatch(heir -> isCalled(nameless, heir, labels));
      }
    }
    if (shareOwnDefinition(term, ours, theirs)) {
      return false;
    }
    boolean opaque = SpareIdentifiers.isOpaque(term);
    if (!Collections.disjoint(languages(ourLabels), languages(theirLabels))) {
      return opaque || mostlyDisagree(term, ours, theirs);
    }
    // A term of an OBO ontology that has no label here is one of another ontology.
    boolean borrowed =
        term.getURI().startsWith(MergeVocabulary.OBO)
            && !ours.has(term, MergeVocabulary.ID)
            && (ourLabels.isEmpty() || theirLabels.isEmpty());
    return opaque
        && !borrowed
        && ours.has(term, OwlTerms.TYPE)
        && theirs.has(term, OwlTerms.TYPE)
        && mostlyDisagree(term, ours, theirs);
  }

  /** Whether a term has one of some names as its label or as an exact synonym. */
  static boolean isCalled(MergeInput input, Node term, List<Node> names) {
    Set<String> wanted =
        names.stream().map(IdentifierCollisions::folded).collect(Collectors.toSet());
    return Stream.concat(
            input.labels(term).stream(), input.texts(term, MergeVocabulary.EXACT_SYNONYMS).stream())
        .map(IdentifierCollisions::folded)
        .anyMatch(wanted::contains);
  }

  static String folded(Node label) {
    return UNTELLING.matcher(label.getLiteralLexicalForm().toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** A label without a language is taken for English. */
  private static Set<String> languages(List<Node> labels) {
    return labels.stream()
        .map(label -> label.getLiteralLanguage().replaceFirst("-.*", ""))
        .map(language -> language.isEmpty() ? "en" : language)
        .collect(Collectors.toSet());
  }

  /** A stock phrase that other terms have too shows nothing. */
  static boolean shareOwnDefinition(Node term, MergeInput ours, MergeInput theirs) {
    return MergeVocabulary.DEFINITIONS.stream()
        .anyMatch(
            property ->
                ours.texts(term, List.of(property)).stream()
                    .filter(text -> text.getLiteralLexicalForm().strip().contains(" "))
                    .anyMatch(
                        text ->
                            ours.triples().subjects(property, text).equals(List.of(term))
                                && theirs
                                    .triples()
                                    .subjects(property, text)
                                    .equals(List.of(term))));
  }

  /** Compares the properties that both sides give the term, but for labels and declarations. */
  private static boolean mostlyDisagree(Node term, MergeInput ours, MergeInput theirs) {
    Map<Node, Set<Node>> their = values(term, theirs);
    Map<Boolean, Long> counts =
        values(term, ours).entrySet().stream()
            .filter(our -> their.containsKey(our.getKey()))
            .collect(
                Collectors.partitioningBy(
                    our ->
                        Collections.disjoint(
                            our.getValue(), their.getOrDefault(our.getKey(), Set.of())),
                    Collectors.counting()));
    long differing = counts.getOrDefault(true, 0L);
    return differing > 0 && differing >= counts.getOrDefault(false, 0L);
  }

  static Map<Node, Set<Node>> values(Node term, MergeInput input) {
    List<Node> labels = input.labels(term);
    return input.triples().about(term).stream()
        .filter(triple -> !triple.getObject().isBlank() && !labels.contains(triple.getObject()))
        .filter(
            triple ->
                !BuiltInTerms.isBuiltIn(triple.getObject())
                    && !triple.getObject().equals(SkosTerms.CONCEPT))
        .filter(triple -> !triple.getPredicate().equals(MergeVocabulary.ID))
        .collect(
            Collectors.groupingBy(
                Triple::getPredicate, Collectors.mapping(Triple::getObject, Collectors.toSet())));
  }
}
