package org.ontoevolve.internal.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.Document;

/** The base, and what each side did to it. */
record BothSides(MergeInput base, SideEdits ours, SideEdits theirs, Set<Node> importedTerms) {

  static BothSides of(Document base, Document ours, Document theirs, List<Quad> imports) {
    List<MergeInput> inputs = Stream.of(base, ours, theirs).map(MergeInput::new).toList();
    Node functional = OwlTerms.owl("FunctionalProperty");
    Set<Node> importedTerms = new HashSet<>();
    Map<Node, Boolean> known = new HashMap<>();
    for (Quad quad : imports) {
      if (quad.getObject().equals(functional)) {
        known.put(quad.getSubject(), true);
      }
      if (!quad.getPredicate().equals(OwlTerms.TYPE)) {
        importedTerms.add(quad.getSubject());
      }
    }
    // A property stays functional unless a side took that away.
    Predicate<Node> declared =
        property -> {
          List<Boolean> says =
              inputs.stream()
                  .map(
                      it ->
                          it.triples().contains(Triple.create(property, OwlTerms.TYPE, functional)))
                  .toList();
          return says.get(0) ? says.get(1) && says.get(2) : says.get(1) || says.get(2);
        };
    Predicate<Node> isFunctional = property -> known.computeIfAbsent(property, declared::test);
    return new BothSides(
        inputs.get(0),
        new SideEdits(MergeSide.OURS, inputs.get(0), inputs.get(1), isFunctional),
        new SideEdits(MergeSide.THEIRS, inputs.get(0), inputs.get(2), isFunctional),
        importedTerms);
  }

  SideEdits side(MergeSide side) {
    return side == MergeSide.OURS ? ours : theirs;
  }

  SideEdits otherThan(SideEdits side) {
    return side(side.side().other());
  }

  List<SideEdits> both() {
    return List.of(ours, theirs);
  }

  /** What the other side did to the same statement. */
  @Nullable StatementEdit counterpart(StatementEdit edit) {
    return side(edit.side().other()).of(edit.key());
  }

  /** Whether the other side made this very edit too. */
  boolean isShared(StatementEdit edit) {
    StatementEdit other = counterpart(edit);
    return other != null
        && other.deletes() == edit.deletes()
        && (edit.deletes() || edit.statement().isAnnotatedLike(other.statement()));
  }

  List<StatementEdit> unshared(List<StatementEdit> edits) {
    return edits.stream().filter(edit -> !isShared(edit)).toList();
  }

  /** Both sides' edits of a term's statements. */
  List<StatementEdit> about(Node owner) {
    return Stream.concat(ours.about(owner).stream(), theirs.about(owner).stream()).toList();
  }

  List<StatementEdit> in(StatementPlace.Slot slot) {
    return Stream.concat(ours.in(slot).stream(), theirs.in(slot).stream()).toList();
  }
}
