package org.ontoevolve.internal.kgcldiff;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcl.KgclVocabulary;
import org.ontoevolve.internal.kgcldiff.OpenDifferences.OpenEdit;

/**
 * Writes {@code obsolete}, {@code merge} and {@code unobsolete}. These may do to their own terms
 * more than is wanted, if they do more good than harm; later statements put that right.
 */
record RetirementWriter(
    KgclScript script,
    OpenDifferences open,
    Function<Node, String> names,
    TripleLookup before,
    TripleLookup after,
    Set<Node> plain) {
  private static final List<Node> UPWARD =
      List.of(BuiltInTerms.SUB_CLASS_OF, BuiltInTerms.SUB_PROPERTY_OF, SkosTerms.BROADER);

  /** A statement, with the terms that it names. */
  private record Retirement(String phrase, List<Node> terms) {}

  /** Whether a term is still to become obsolete, or to stop being so. */
  boolean isDue(Node term) {
    return term.isURI()
        && !plain.contains(term)
        && !before.about(term).isEmpty()
        && !after.about(term).isEmpty()
        && isObsolete(before, term) != isObsolete(after, term)
        && open.of(term).stream().anyMatch(edit -> SkosTerms.marksDeprecated(edit.main()));
  }

  private static boolean isObsolete(TripleLookup triples, Node term) {
    return triples.about(term).stream().anyMatch(SkosTerms::marksDeprecated);
  }

  /** Writes the statement that does most good, if any does. */
  boolean write(Node term) {
    Retirement best = null;
    long most = 0;
    for (Retirement one : retirements(term)) {
      long gain = script.preview(one.phrase()).map(made -> gain(made, one.terms())).orElse(0L);
      if (gain > most) {
        best = one;
        most = gain;
      }
    }
    return best != null
        && script.write(term, best.phrase(), new LinkedHashSet<>(best.terms()), made -> true);
  }

  private long gain(List<OpenEdit> made, List<Node> terms) {
    List<OpenEdit> harm = made.stream().filter(edit -> !open.wants(edit)).toList();
    return harm.stream()
            .allMatch(edit -> terms.contains(edit.term()) && !plain.contains(edit.term()))
        ? made.size() - 2L * harm.size()
        : 0;
  }

  private List<Retirement> retirements(Node term) {
    String name = names.apply(term);
    if (isObsolete(before, term)) {
      return List.of(new Retirement("unobsolete " + name, List.of(term)));
    }
    if (leavesOrphan(term)) {
      return List.of();
    }
    List<Retirement> all = new ArrayList<>();
    for (Node next :
        pointed(
            term, it -> it.equals(KgclVocabulary.REPLACED_BY) || SkosTerms.namesReplacement(it))) {
      List<Node> both = List.of(term, next);
      all.add(new Retirement("obsolete " + name + " with replacement " + names.apply(next), both));
      all.add(new Retirement("merge " + name + " into " + names.apply(next), both));
    }
    List<Node> others = pointed(term, KgclVocabulary.CONSIDER::equals);
    if (!others.isEmpty()) {
      String list = others.stream().map(names).collect(Collectors.joining(", "));
      all.add(
          new Retirement(
              "obsolete " + name + " with alternative " + list,
              Stream.concat(Stream.of(term), others.stream()).toList()));
    }
    all.add(new Retirement("obsolete " + name, List.of(term)));
    return all;
  }

  /** The terms that an obsolete one points to, be it by a text such as GO:0008150. */
  private List<Node> pointed(Node term, Predicate<Node> property) {
    return after.about(term).stream()
        .filter(triple -> property.test(triple.getPredicate()))
        .map(Triple::getObject)
        .map(
            value ->
                value.isLiteral() && value.getLiteralLexicalForm().matches("\\w+:\\w+")
                    ? NodeFactory.createURI(
                        KgclVocabulary.NAMESPACE + value.getLiteralLexicalForm().replace(':', '_'))
                    : value)
        .filter(Node::isURI)
        .toList();
  }

  /**
   * A statement profile would attach a former child that the later file leaves without a parent.
   */
  boolean leavesOrphan(Node term) {
    return Stream.concat(
            UPWARD.stream().flatMap(up -> before.subjects(up, term).stream()),
            before.objects(term, SkosTerms.NARROWER).stream())
        .filter(
            child -> child.isURI() && !after.about(child).isEmpty() && !isObsolete(after, child))
        .anyMatch(
            child ->
                UPWARD.stream()
                    .flatMap(up -> SkosTerms.linked(after, child, up).stream())
                    .noneMatch(Node::isURI));
  }
}
