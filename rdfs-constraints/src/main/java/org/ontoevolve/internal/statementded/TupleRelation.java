package org.ontoevolve.internal.statementded;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.FactRelation;

/** The tuples of one predicate. A position is indexed when it is first asked for. */
final class TupleRelation {
  final String predicate;
  final boolean declares;
  private final List<Tuple> rows = new ArrayList<>();
  private final Map<int[], Tuple> byTerms =
      new Object2ObjectOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
  private final Int2ObjectOpenHashMap<Int2ObjectOpenHashMap<List<Tuple>>> indexes =
      new Int2ObjectOpenHashMap<>();

  TupleRelation(String predicate) {
    this.predicate = predicate;
    this.declares = FactRelation.named(predicate).filter(FactRelation::isDeclaration).isPresent();
  }

  @Nullable Tuple find(int[] terms) {
    return byTerms.get(terms);
  }

  /** The tuple with these terms. A new one does not hold yet. */
  Tuple intern(int[] terms) {
    Tuple known = byTerms.get(terms);
    if (known != null) {
      return known;
    }
    Tuple tuple = new Tuple(this, terms);
    byTerms.put(terms, tuple);
    rows.add(tuple);
    for (int position = 0; position < terms.length; position++) {
      Int2ObjectOpenHashMap<List<Tuple>> index = indexes.get(position);
      if (index != null) {
        file(index, position, tuple);
      }
    }
    return tuple;
  }

  /** Every tuple, whether or not it holds. The list grows at its end only. */
  List<Tuple> rows() {
    return rows;
  }

  /** Those of the {@link #rows()} with a term at a position. */
  List<Tuple> rows(int position, int term) {
    Int2ObjectOpenHashMap<List<Tuple>> index = indexes.get(position);
    if (index == null) {
      index = new Int2ObjectOpenHashMap<>();
      indexes.put(position, index);
      for (Tuple tuple : rows) {
        file(index, position, tuple);
      }
    }
    return index.getOrDefault(term, List.of());
  }

  private static void file(Int2ObjectOpenHashMap<List<Tuple>> index, int position, Tuple tuple) {
    index.computeIfAbsent(tuple.terms[position], unused -> new ArrayList<>(2)).add(tuple);
  }
}
