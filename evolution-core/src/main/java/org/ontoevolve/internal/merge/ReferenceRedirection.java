package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Patch;

/** Points one side's new references to a retired term at its replacement. */
record ReferenceRedirection(BothSides sides, SideEdits side, Map<Node, Node> replacements) {

  /**
   * The references to a term that can be redirected. An expression that has the replacement in it
   * already would come to say something else, and is left to a person.
   */
  List<StatementEdit> references(Node term) {
    return sides.unshared(side.referringTo(term)).stream()
        .filter(edit -> !becomesCircular(edit) || isLink(edit))
        .toList();
  }

  /** A link that would lead from the replacement to itself goes, as does one that is there. */
  Patch patch() {
    TermRewriter rewriter = new TermRewriter(replacements, side.input(), text -> false);
    List<Quad> deleted = new ArrayList<>();
    List<Quad> added = new ArrayList<>();
    List<StatementEdit> edits =
        replacements.keySet().stream()
            .flatMap(term -> references(term).stream())
            .distinct()
            .toList();
    Set<List<Object>> links = new HashSet<>();
    for (StatementEdit edit : edits) {
      List<Quad> quads = edit.statement().quads();
      if (becomesCircular(edit) || isRepeated(edit, links)) {
        deleted.addAll(quads);
      } else {
        Patch rewritten = rewriter.patch(quads.stream());
        deleted.addAll(rewritten.deleted());
        added.addAll(rewritten.added());
      }
    }
    return new Patch(deleted, added);
  }

  private static boolean isLink(StatementEdit edit) {
    return edit.adds() && !edit.owners().isEmpty() && !edit.place().value().isBlank();
  }

  private boolean becomesCircular(StatementEdit edit) {
    if (isLink(edit)) {
      Node value = side.input().termNamedBy(edit.place().value()).orElse(edit.place().value());
      return edit.place().slot().subject().equals(replacements.get(value));
    }
    Set<Node> mentions = StatementEdit.mentionsOf(edit.after());
    return edit.newMentions().stream().map(replacements::get).anyMatch(mentions::contains);
  }

  /** Only an existential edge could be written twice, since each has blank nodes of its own. */
  private boolean isRepeated(StatementEdit edit, Set<List<Object>> links) {
    StatementPlace place = edit.place();
    Triple main = edit.statement().statement().main();
    if (place.kind() != StatementPlace.ValueKind.PARENT
        || !main.getObject().isBlank()
        || !edit.statement().reifications().isEmpty()) {
      return false;
    }
    TripleLookup graph = side.input().graph(place.slot().graph());
    Node relation = replacements.getOrDefault(place.property(), place.property());
    Node parent = replacements.getOrDefault(place.value(), place.value());
    return !links.add(List.of(place.slot(), relation, parent))
        || graph.objects(main.getSubject(), main.getPredicate()).stream()
            .anyMatch(
                edge ->
                    graph.contains(Triple.create(edge, OwlTerms.ON_PROPERTY, relation))
                        && graph.contains(Triple.create(edge, OwlTerms.SOME_VALUES_FROM, parent)));
  }
}
