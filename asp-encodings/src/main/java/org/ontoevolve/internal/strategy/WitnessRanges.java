package org.ontoevolve.internal.strategy;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.HeadGrounder;
import org.ontoevolve.internal.rdf.NTriples;

/** The terms that an existential variable ranges over: all of its kind, or only the likely ones. */
final class WitnessRanges {
  /** A sample has so many terms that are in use nearby for each general one. */
  private static final int NEARBY = 4;

  /** The terms at one position of the facts that have a given term, or a relative, at another. */
  private record Use(FactRelation relation, int position, int given, int term, int size) {}

  private final ChangeRequest request;
  private final FactTable facts;
  private final Map<TermKind, IntList> all = new EnumMap<>(TermKind.class);
  private final Map<TermKind, IntList> generalFirst = new EnumMap<>(TermKind.class);
  private final Map<TermKind, Int2IntMap> ranks = new EnumMap<>(TermKind.class);
  private final Map<Use, IntList> uses = new HashMap<>();

  WitnessRanges(ChangeRequest request) {
    this.request = request;
    this.facts = request.kb().table();
  }

  /** The terms in a position of a kind, in the knowledge base or in the change's additions. */
  IntList all(TermKind kind) {
    return all.computeIfAbsent(kind, this::collect);
  }

  /** Every term that can meet an atom in a repair that adds no fact of the atom's relation. */
  IntList existing(DedAtom atom, int slot, int[] binding) {
    int position = position(atom, slot);
    IntList matches = facts.ownFacts(atom.relation());
    for (int given = 0; given < atom.relation().arity(); given++) {
      if (atom.term(given, binding) >= 0) {
        IntList fewer = facts.ownFacts(atom.relation(), given, atom.term(given, binding));
        matches = fewer.size() < matches.size() ? fewer : matches;
      }
    }
    return IntArrayList.toList(
        matches.intStream().map(fact -> facts.argument(fact, position)).distinct());
  }

  /**
   * The most general terms of the kind, and those that the instance's terms and their relatives in
   * the hierarchy have in the variable's place. For a domain, these are the top class and the
   * domains of the properties above and below. The choice does not depend on the order of triples.
   */
  IntList sample(DedInstance instance, HeadOption option, int slot, int size) {
    IntList general = generalFirst(HeadGrounder.kind(option, slot));
    IntSortedSet sample = new IntAVLTreeSet(general.subList(0, Math.min(size, general.size())));
    for (DedAtom atom : option.atoms()) {
      for (int given = 0; atom.mentions(slot) && given < atom.relation().arity(); given++) {
        int term = atom.term(given, instance.binding());
        if (term >= 0) {
          Use use = new Use(atom.relation(), position(atom, slot), given, term, NEARBY * size);
          sample.addAll(uses.computeIfAbsent(use, this::mostGeneral));
        }
      }
    }
    sample.retainAll(ranks(HeadGrounder.kind(option, slot)).keySet());
    return new IntArrayList(sample);
  }

  private IntList mostGeneral(Use use) {
    TermKind kind = use.relation().kind(use.position());
    Int2IntMap rank = ranks(kind);
    TermKind givenKind = use.relation().kind(use.given());
    return IntArrayList.toList(
        IntStream.concat(
                IntStream.of(use.term()),
                IntStream.concat(
                    relatives(givenKind, use.term(), 0), relatives(givenKind, use.term(), 1)))
            .flatMap(term -> facts.ownFacts(use.relation(), use.given(), term).intStream())
            .map(fact -> facts.argument(fact, use.position()))
            .filter(rank::containsKey)
            .map(rank::get)
            .distinct()
            .sorted()
            .limit(use.size())
            .map(generalFirst(kind)::getInt));
  }

  /** The terms above one that stands at position 0 of its hierarchy, or below one at 1. */
  private IntStream relatives(TermKind kind, int term, int position) {
    if (kind == TermKind.INDIVIDUAL) {
      return IntStream.empty();
    }
    FactRelation hierarchy =
        kind == TermKind.CLASS ? FactRelation.SUB_CLASS_OF : FactRelation.SUB_PROPERTY_OF;
    return facts
        .ownFacts(hierarchy, position, term)
        .intStream()
        .map(link -> facts.argument(link, 1 - position));
  }

  private IntList generalFirst(TermKind kind) {
    record Ranked(int term, long below, String text) {}
    return generalFirst.computeIfAbsent(
        kind,
        unused ->
            IntArrayList.toList(
                all(kind)
                    .intStream()
                    .mapToObj(
                        term ->
                            new Ranked(
                                term,
                                relatives(kind, term, 1).count(),
                                NTriples.term(request.lexicon().node(term))))
                    .sorted(
                        Comparator.comparingLong(Ranked::below)
                            .reversed()
                            .thenComparing(Ranked::text))
                    .mapToInt(Ranked::term)));
  }

  private Int2IntMap ranks(TermKind kind) {
    return ranks.computeIfAbsent(
        kind,
        unused -> {
          Int2IntMap rank = new Int2IntOpenHashMap();
          generalFirst(kind).forEach(term -> rank.put(term, rank.size()));
          return rank;
        });
  }

  private static int position(DedAtom atom, int slot) {
    return atom.first() == slot ? 0 : atom.second() == slot ? 1 : 2;
  }

  private IntList collect(TermKind kind) {
    FactTable table = request.table();
    IntSortedSet added = new IntAVLTreeSet();
    for (RequestedFact demand : request.demands()) {
      FactRelation relation = table.relation(demand.fact());
      for (int position = 0; demand.holds() && position < relation.arity(); position++) {
        if (relation.kind(position) == kind) {
          added.add(table.argument(demand.fact(), position));
        }
      }
    }
    IntList range = new IntArrayList(request.kb().terms(kind));
    range.forEach(added::remove);
    range.addAll(added);
    return range;
  }
}
