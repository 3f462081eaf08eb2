package org.ontoevolve.internal.kgcldiff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlStatement.AxiomAnnotation;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.LocalStatements;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.kgcl.KgclRehearsal;

/**
 * What still differs between the triples of a rehearsal and the later document. All else is equal,
 * so an effect is judged by the statements that it touches alone.
 */
final class OpenDifferences {
  /**
   * A statement, or one annotation on it, that is to come or to go.
   *
   * @param annotations those of each node that annotates the statement
   * @param note null for the statement itself
   */
  record OpenEdit(
      String key,
      boolean adds,
      OwlStatement statement,
      List<List<AxiomAnnotation>> annotations,
      @Nullable AxiomAnnotation note) {
    Triple main() {
      return statement.main();
    }

    /** The term that it is about, or {@link Node#ANY}. A narrower link is the narrower term's. */
    Node term() {
      Node owner = SkosTerms.owner(main());
      return owner.isURI() ? owner : main().getSubject().isURI() ? main().getSubject() : Node.ANY;
    }

    OpenEdit reversed() {
      return new OpenEdit(key, !adds, statement, annotations, note);
    }
  }

  private final Map<String, OpenEdit> open = new HashMap<>();
  private final SortedMap<Node, SortedMap<String, OpenEdit>> byTerm =
      new TreeMap<>(Comparator.comparing(term -> term.isURI() ? "0" + term.getURI() : "1"));
  private final Set<String> atFirst;

  OpenDifferences(StatementChanges changes, TripleLookup before, TripleLookup after) {
    // What moves between graphs is on both sides, and cancels out.
    Set<Triple> mains = new LinkedHashSet<>();
    Stream.of(
            changes.deleted().values().stream(),
            changes.added().values().stream(),
            changes.reannotated().values().stream()
                .flatMap(it -> Stream.of(it.before(), it.after())))
        .flatMap(some -> some)
        .forEach(keyed -> keyed.copies().forEach(copy -> mains.add(copy.main())));
    between(LocalStatements.holding(before, mains), LocalStatements.holding(after, mains))
        .forEach(this::put);
    atFirst = Set.copyOf(open.keySet());
  }

  /** The edits that an effect, which has led to some triples, made. */
  static List<OpenEdit> madeBy(KgclRehearsal.TripleEffect effect, TripleLookup now) {
    TripleLookup then = now.minus(effect.added()).plus(TripleLookup.of(effect.deleted()));
    Set<Triple> mains = new LinkedHashSet<>();
    StatementFinder earlier = new StatementFinder(then);
    StatementFinder later = new StatementFinder(now);
    effect.deleted().forEach(triple -> mains.addAll(earlier.mainTriplesOf(triple)));
    effect.added().forEach(triple -> mains.addAll(later.mainTriplesOf(triple)));
    return between(LocalStatements.holding(then, mains), LocalStatements.holding(now, mains));
  }

  private static List<OpenEdit> between(List<KeyedStatement> before, List<KeyedStatement> after) {
    Map<String, OpenEdit> went = parts(before, false);
    Map<String, OpenEdit> came = parts(after, true);
    return Stream.concat(went.values().stream(), came.values().stream())
        .filter(edit -> went.containsKey(edit.key()) != came.containsKey(edit.key()))
        .toList();
  }

  /** A statement that is annotated several times over comes and goes as a whole. */
  private static Map<String, OpenEdit> parts(List<KeyedStatement> statements, boolean adds) {
    Map<String, List<KeyedStatement>> copies = new LinkedHashMap<>();
    for (KeyedStatement keyed : statements) {
      copies.computeIfAbsent(keyed.key().text(), unused -> new ArrayList<>()).add(keyed);
    }
    Map<String, OpenEdit> parts = new LinkedHashMap<>();
    copies.forEach(
        (key, alike) -> {
          SortedMap<String, SortedMap<String, AxiomAnnotation>> sets = new TreeMap<>();
          alike.stream()
              .flatMap(copy -> copy.reifications().stream())
              .forEach(it -> sets.put(it.annotations().keySet().toString(), it.annotations()));
          List<List<AxiomAnnotation>> notes =
              sets.values().stream().map(set -> List.copyOf(set.values())).toList();
          OwlStatement statement = alike.get(0).statement();
          String whole = sets.size() > 1 ? key + sets.keySet() : key;
          parts.put(whole, new OpenEdit(whole, adds, statement, notes, null));
          if (sets.size() == 1) {
            for (var note : sets.values().iterator().next().entrySet()) {
              String part = key + '\n' + note.getKey();
              parts.put(part, new OpenEdit(part, adds, statement, notes, note.getValue()));
            }
          }
        });
    return parts;
  }

  private void put(OpenEdit edit) {
    open.put(edit.key(), edit);
    byTerm.computeIfAbsent(edit.term(), unused -> new TreeMap<>()).put(edit.key(), edit);
  }

  boolean wants(OpenEdit edit) {
    OpenEdit wanted = open.get(edit.key());
    return wanted != null && wanted.adds() == edit.adds();
  }

  /** Notes that an edit was made. If it was not wanted, its reverse is from now on. */
  void settle(OpenEdit made) {
    OpenEdit wanted = open.remove(made.key());
    if (wanted == null) {
      put(made.reversed());
    } else {
      Objects.requireNonNull(byTerm.get(wanted.term())).remove(wanted.key());
    }
  }

  List<Node> terms() {
    return List.copyOf(byTerm.keySet());
  }

  List<OpenEdit> of(Node term) {
    return List.copyOf(byTerm.getOrDefault(term, Collections.emptySortedMap()).values());
  }

  /** The terms in which the statements so far have made a difference that was not there. */
  Set<Node> harmedTerms() {
    return open.values().stream()
        .filter(edit -> !atFirst.contains(edit.key()))
        .map(OpenEdit::term)
        .collect(Collectors.toSet());
  }
}
