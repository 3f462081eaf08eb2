package org.ontoevolve.internal.kb;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.ded.Conjunction;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.TermGuard;
import org.ontoevolve.internal.ded.ValueTest;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;

/** Answers the test {@code annotated} from a document's carried triples. */
final class AnnotatedTestResolver {
  private static final String ONTOCLEAN = "urn:ontoevolve:ontoclean#";
  private static final int TRIPLES_SHOWN = 20;

  private final List<ValueTest.Annotated> tests;
  private final List<Triple> tested = new ArrayList<>();
  private final List<Triple> strays = new ArrayList<>();

  AnnotatedTestResolver(DedSet given, Document document, TermRoles roles) {
    this.tests = given.annotationTests();
    boolean ontoClean = tests.stream().anyMatch(test -> isOntoClean(test.property()));
    for (int row = 0; row < document.size() && !tests.isEmpty(); row++) {
      Triple triple = document.quad(row).asTriple();
      if (tests.stream().anyMatch(test -> test.matches(triple))
          && roles.isCarried(
              document.subject(row), document.predicate(row), document.object(row))) {
        tested.add(triple);
      } else if (ontoClean && usesOntoClean(triple)) {
        strays.add(triple);
      }
    }
  }

  /** The dependency with the terms that pass in place of each such test. */
  Ded resolve(Ded ded) {
    List<TermGuard> guards = ded.body().guards().stream().map(this::resolve).toList();
    return guards.equals(ded.body().guards())
        ? ded
        : new Ded(
            ded.name(),
            ded.rule(),
            ded.slots(),
            new Conjunction(ded.body().atoms(), guards),
            ded.head(),
            ded.description(),
            ded.source());
  }

  private TermGuard resolve(TermGuard guard) {
    if (guard instanceof TermGuard.Value value
        && value.test() instanceof ValueTest.Annotated test) {
      Set<Node> subjects =
          tested.stream().filter(test::matches).map(Triple::getSubject).collect(Collectors.toSet());
      return new TermGuard.Value(new ValueTest.OneOf(subjects), value.slot(), value.expected());
    }
    return guard;
  }

  /** The triples that use OntoClean's vocabulary to no effect, as a misspelt value does. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    strays.stream()
        .limit(TRIPLES_SHOWN)
        .map(NTriples::line)
        .forEach(
            line -> warnings.add("not enforced, as it gives no class a meta-property: " + line));
    if (strays.size() > TRIPLES_SHOWN) {
      warnings.add("not enforced: " + (strays.size() - TRIPLES_SHOWN) + " more such triples");
    }
    return warnings;
  }

  private static boolean usesOntoClean(Triple triple) {
    return !isOntoClean(triple.getSubject())
        && (isOntoClean(triple.getPredicate()) || isOntoClean(triple.getObject()));
  }

  private static boolean isOntoClean(Node term) {
    return term.isURI() && term.getURI().startsWith(ONTOCLEAN);
  }
}
