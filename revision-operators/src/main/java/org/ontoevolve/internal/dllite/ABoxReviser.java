package org.ontoevolve.internal.dllite;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.time.Deadline;

/**
 * The operator of Gao, Qi and Wang, "A New Operator for ABox Revision in DL-Lite":
 *
 * <pre>
 *   D = the old assertions that clash with a new one
 *   S = the consequences of D that clash with none
 *   result = (old \ D) ∪ S ∪ new
 * </pre>
 *
 * Only D is closed under the TBox, never the whole ABox.
 */
public final class ABoxReviser {
  /** An assertion by its numbers. */
  private record Key(TBoxVertex vertex, int subject, int object) {}

  /** A consequence and the vertex that it comes from. */
  private record Step(TBoxVertex from, TBoxVertex to) {}

  /** Whole chains would make the reasons of a deep hierarchy quadratic in size. */
  private static final int REASON_LENGTH = 10;

  private final Document old;
  private final Document fresh;
  private final Deadline deadline;
  private final TBox tbox;
  private final ABoxTerms individuals;
  private final ABox oldBox;
  private final ABox newBox;
  private final AssertionClashFinder finder;

  private ABoxReviser(Document old, Document fresh, Deadline deadline) {
    this.old = old;
    this.fresh = fresh;
    this.deadline = deadline;
    this.tbox = TBox.read(List.of(old, fresh), deadline);
    this.individuals = new ABoxTerms(old);
    this.oldBox = ABox.of(old, id -> id, tbox, individuals);
    this.newBox = ABox.of(fresh, id -> individuals.id(fresh.terms().node(id)), tbox, individuals);
    this.finder = new AssertionClashFinder(tbox, individuals, deadline);
  }

  /**
   * Revises the assertions of one document by those of another.
   *
   * @throws Deadline.Expired if the time runs out
   */
  public static RevisedABox revise(Document old, Document fresh, Deadline deadline) {
    deadline.check();
    return new ABoxReviser(old, NewAssertions.fit(fresh, old), deadline).run();
  }

  private RevisedABox run() {
    List<AssertionClash> oldClashes = finder.within(oldBox);
    List<AssertionClash> newClashes = finder.within(newBox);
    List<AssertionClash> removed = new ArrayList<>();
    List<RevisedABox.Consequence> kept = new ArrayList<>();
    Patch patch = Patch.EMPTY;
    if (oldClashes.isEmpty() && newClashes.isEmpty()) {
      Int2ObjectMap<AssertionClash> clashes = finder.between(oldBox, newBox);
      int[] losers = clashes.keySet().intStream().sorted().toArray();
      List<Quad> deleted = new ArrayList<>();
      for (int loser : losers) {
        removed.add(clashes.get(loser));
        deleted.addAll(TripleRows.quadsFrom(old, oldBox.origin(loser)));
      }
      new AnnotationFinder(TripleLookup.of(old))
          .triplesOfAnnotationsOn(deleted.stream().map(Quad::asTriple).toList()).stream()
              .flatMap(note -> TripleRows.quads(old, note).stream())
              .filter(new HashSet<>(deleted)::add)
              .forEach(deleted::add);
      List<Quad> added = new ArrayList<>(NewAssertions.additions(fresh, old));
      keepHarmless(consequences(losers), kept, added);
      patch = new Patch(deleted, added);
    }
    List<TBoxAxiom> newAxioms =
        tbox.axioms().stream().filter(each -> !TripleRows.contains(old, each.triple())).toList();
    return new RevisedABox(
        old, fresh, tbox.outside(), newAxioms, oldClashes, newClashes, removed, kept, patch);
  }

  /** What some old assertions imply and the file lacks. The origin of each is an end of one. */
  private ABox consequences(int[] assertions) {
    ABox consequences = new ABox(individuals);
    Set<Key> seen = new HashSet<>();
    int type = old.terms().find(BuiltInTerms.TYPE);
    for (int assertion : assertions) {
      deadline.check();
      for (int end = 2 * assertion; end < 2 * assertion + 2; end++) {
        int subject = oldBox.term(end);
        if (subject == ABox.NONE || individuals.node(subject).isLiteral()) {
          continue;
        }
        for (TBoxVertex vertex : oldBox.vertex(end).ancestors()) {
          if (!isWritable(vertex)) {
            continue;
          }
          int name = old.terms().find(vertex.name());
          int object = vertex.isRole() ? oldBox.term(ABox.opposite(end)) : ABox.NONE;
          int row =
              vertex.isRole()
                  ? TripleRows.first(old, subject, name, object)
                  : TripleRows.first(old, subject, type, name);
          if (row < 0 && seen.add(new Key(vertex, subject, object))) {
            consequences.add(vertex, subject, object, end);
          }
        }
      }
    }
    return consequences;
  }

  /** ∃R is no assertion, and P⁻ at one end is met as P at the other. */
  private static boolean isWritable(TBoxVertex vertex) {
    return vertex.kind() != TBoxVertex.Kind.SOME
        && !vertex.isInverted()
        && !BuiltInTerms.isBuiltIn(vertex.name());
  }

  /** A consequence goes to the graph of the assertion that it comes from. */
  private void keepHarmless(
      ABox consequences, List<RevisedABox.Consequence> kept, List<Quad> added) {
    IntSet harmful = finder.between(consequences, newBox).keySet();
    Map<TBoxVertex, UpwardPaths> ascents = new HashMap<>();
    Map<Step, UpwardPaths.Way> ways = new HashMap<>();
    for (int each = 0; each < consequences.size(); each++) {
      Triple triple = consequences.triple(each);
      if (!harmful.contains(each) && !TripleRows.contains(fresh, triple)) {
        int end = consequences.origin(each);
        Quad source = old.quad(oldBox.origin(end / 2));
        UpwardPaths.Way way =
            ways.computeIfAbsent(
                new Step(oldBox.vertex(end), consequences.vertex(2 * each)),
                step ->
                    ascents
                        .computeIfAbsent(step.from(), UpwardPaths::new)
                        .to(step.to(), REASON_LENGTH));
        Triple from =
            way.from().equals(oldBox.vertex(end))
                ? source.asTriple()
                : Triple.create(triple.getSubject(), BuiltInTerms.TYPE, way.from().name());
        kept.add(new RevisedABox.Consequence(triple, from, way.axioms()));
        added.add(Quad.create(source.getGraph(), triple));
      }
    }
  }
}
