package org.ontoevolve.internal.dllite;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Numbered assertions A(a) and P(a, b). An assertion has an <em>end</em> at each of its
 * individuals: number 2n at the subject of assertion n, and 2n + 1 at its object, where it reads
 * P⁻(b, a).
 */
final class ABox {
  /** The object of a class assertion. */
  static final int NONE = TermDictionary.NONE;

  private final ABoxTerms individuals;
  private final List<TBoxVertex> vertices = new ArrayList<>();
  private final IntArrayList subjects = new IntArrayList();
  private final IntArrayList objects = new IntArrayList();
  private final IntArrayList values = new IntArrayList();
  private final IntArrayList origins = new IntArrayList();

  ABox(ABoxTerms individuals) {
    this.individuals = individuals;
  }

  /**
   * The assertions of a document that the TBox has something to say about. The origin of each is
   * its first row.
   *
   * @param ids the number of each of the document's terms among the individuals
   */
  static ABox of(Document document, IntUnaryOperator ids, TBox tbox, ABoxTerms individuals) {
    Int2ObjectMap<TBoxVertex> classes = byTerm(tbox.classes(), document);
    Int2ObjectMap<TBoxVertex> properties = byTerm(tbox.properties(), document);
    int type = document.terms().find(BuiltInTerms.TYPE);
    ABox abox = new ABox(individuals);
    for (int row = 0; row < document.size(); row++) {
      boolean typing = document.predicate(row) == type;
      TBoxVertex vertex =
          typing ? classes.get(document.object(row)) : properties.get(document.predicate(row));
      if (vertex != null && !(row > 0 && TripleRows.same(document, row - 1, row))) {
        int object = typing ? NONE : ids.applyAsInt(document.object(row));
        abox.add(vertex, ids.applyAsInt(document.subject(row)), object, row);
      }
    }
    return abox;
  }

  private static Int2ObjectMap<TBoxVertex> byTerm(
      Collection<TBoxVertex> vertices, Document document) {
    Int2ObjectMap<TBoxVertex> byTerm = new Int2ObjectOpenHashMap<>();
    vertices.forEach(vertex -> byTerm.put(document.terms().find(vertex.name()), vertex));
    return byTerm;
  }

  /** Adds an assertion, with a number that tells its maker where it came from. */
  void add(TBoxVertex vertex, int subject, int object, int origin) {
    vertices.add(vertex);
    subjects.add(subject);
    objects.add(object);
    values.add(object == NONE ? NONE : individuals.representative(object));
    origins.add(origin);
  }

  int size() {
    return vertices.size();
  }

  int origin(int assertion) {
    return origins.getInt(assertion);
  }

  Triple triple(int assertion) {
    Node subject = individuals.node(subjects.getInt(assertion));
    Node name = vertices.get(assertion).name();
    int object = objects.getInt(assertion);
    return object == NONE
        ? Triple.create(subject, BuiltInTerms.TYPE, name)
        : Triple.create(subject, name, individuals.node(object));
  }

  /** What an end says of its individual. */
  TBoxVertex vertex(int end) {
    TBoxVertex vertex = vertices.get(end / 2);
    return end % 2 == 0 ? vertex : vertex.inverse();
  }

  /** The term at an end as it is written, or {@link #NONE} if there is no such end. */
  int term(int end) {
    return (end % 2 == 0 ? subjects : objects).getInt(end / 2);
  }

  /** Like {@link #term}, but the same for literals of one value. */
  int individual(int end) {
    return (end % 2 == 0 ? subjects : values).getInt(end / 2);
  }

  /** The other end of the same assertion. */
  static int opposite(int end) {
    return end ^ 1;
  }
}
