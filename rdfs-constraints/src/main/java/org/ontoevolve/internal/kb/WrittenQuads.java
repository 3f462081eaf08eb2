package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * The quads of a knowledge base as numbered rows: those of a document, less some that have been
 * erased since, and then some that have been appended. A patch gives new quads at the cost of what
 * has changed since the document, and leaves these as they are.
 */
public final class WrittenQuads implements NameScope {
  /** The quads after a patch, and the rows by which they differ from those before. */
  record Step(WrittenQuads quads, IntList erased, IntList appended) {
    /** The subjects, predicates and objects of those rows. */
    IntSet terms() {
      IntSet terms = new IntLinkedOpenHashSet();
      for (IntList rows : List.of(erased, appended)) {
        rows.forEach(
            row ->
                terms.addAll(
                    IntList.of(quads.subject(row), quads.predicate(row), quads.object(row))));
      }
      return terms;
    }
  }

  private static final int WIDTH = 4;

  private final Document base;
  private final Lazy<MentionIndex> mentions;
  private final TermDictionary terms;
  private final FactSet erased;
  private final IntArrayList cells;
  private final Int2ObjectOpenHashMap<IntList> appendedAbout;
  private final Int2ObjectOpenHashMap<IntList> appendedUsing;
  private final Int2IntOpenHashMap graphSizes;
  private int erasedCount;

  /** A document's quads, over an extension of its terms. */
  WrittenQuads(Document base, TermDictionary terms) {
    this.base = base;
    this.mentions = new Lazy<>(() -> new MentionIndex(base));
    this.terms = terms;
    this.erased = new FactSet();
    this.cells = new IntArrayList();
    this.appendedAbout = new Int2ObjectOpenHashMap<>();
    this.appendedUsing = new Int2ObjectOpenHashMap<>();
    this.graphSizes = new Int2IntOpenHashMap();
    for (int row = 0; row < base.size(); row++) {
      graphSizes.addTo(base.graph(row), 1);
    }
  }

  private WrittenQuads(WrittenQuads before) {
    this.base = before.base;
    this.mentions = before.mentions;
    this.terms = before.terms.copy();
    this.erased = before.erased.copy();
    this.cells = before.cells.clone();
    this.appendedAbout = before.appendedAbout.clone();
    this.appendedUsing = before.appendedUsing.clone();
    this.graphSizes = before.graphSizes.clone();
    this.erasedCount = before.erasedCount;
  }

  Step apply(Patch patch) {
    Step step = new Step(new WrittenQuads(this), new IntArrayList(), new IntArrayList());
    for (Quad quad : patch.deleted()) {
      IntList rows = step.quads.rows(quad);
      rows.forEach(step.quads::erase);
      step.erased.addAll(rows);
    }
    for (Quad quad : patch.added()) {
      if (step.quads.rows(quad).isEmpty()) {
        step.appended.add(step.quads.append(quad, base.size() + cells.size() / WIDTH));
      }
    }
    return step;
  }

  private void erase(int row) {
    erased.add(row);
    erasedCount++;
    if (graphSizes.addTo(graph(row), -1) == 1) {
      graphSizes.remove(graph(row));
    }
  }

  private int append(Quad quad, int firstNew) {
    int row = base.size() + cells.size() / WIDTH;
    for (Node term :
        List.of(quad.getSubject(), quad.getPredicate(), quad.getObject(), name(quad))) {
      cells.add(terms.intern(term));
    }
    graphSizes.addTo(graph(row), 1);
    index(appendedAbout, subject(row), row, firstNew);
    index(appendedUsing, predicate(row), row, firstNew);
    index(appendedUsing, object(row), row, firstNew);
    return row;
  }

  /** Earlier quads share the list, so it is copied before its first new row. */
  private static void index(Int2ObjectMap<IntList> index, int term, int row, int firstNew) {
    IntList rows = index.getOrDefault(term, IntList.of());
    if (rows.isEmpty() || rows.getInt(rows.size() - 1) < firstNew) {
      rows = new IntArrayList(rows);
      index.put(term, rows);
    }
    rows.add(row);
  }

  private static Node name(Quad quad) {
    return quad.isDefaultGraph() ? Quad.defaultGraphIRI : quad.getGraph();
  }

  /** How many rows have been erased or appended since the document. */
  int drift() {
    return erasedCount + cells.size() / WIDTH;
  }

  /** These quads as a document. Unless they are its own, that takes a pass over all of them. */
  public Document document() {
    List<Quad> deleted = new ArrayList<>();
    erased.toList().forEach(row -> deleted.add(quad(row)));
    IntStream appended = IntStream.range(base.size(), base.size() + cells.size() / WIDTH);
    return base.apply(
        new Patch(deleted, appended.filter(this::exists).mapToObj(this::quad).toList()));
  }

  public TermDictionary terms() {
    return terms;
  }

  /** These quads as triples, for decoding axioms. */
  public TripleLookup triples() {
    return new QuadLookup(this);
  }

  public int size() {
    return base.size() + cells.size() / WIDTH - erasedCount;
  }

  boolean exists(int row) {
    return !erased.contains(row);
  }

  public int subject(int row) {
    return row < base.size() ? base.subject(row) : cell(row, 0);
  }

  public int predicate(int row) {
    return row < base.size() ? base.predicate(row) : cell(row, 1);
  }

  public int object(int row) {
    return row < base.size() ? base.object(row) : cell(row, 2);
  }

  public int graph(int row) {
    return row < base.size() ? base.graph(row) : cell(row, 3);
  }

  private int cell(int row, int column) {
    return cells.getInt((row - base.size()) * WIDTH + column);
  }

  public Quad quad(int row) {
    return Quad.create(
        terms.node(graph(row)),
        terms.node(subject(row)),
        terms.node(predicate(row)),
        terms.node(object(row)));
  }

  /** The number of rows in each graph that has any. It must not be changed. */
  Int2IntMap graphSizes() {
    return graphSizes;
  }

  /** The names of the graphs that have any rows, the default graph's among them. */
  public List<Node> graphNames() {
    return graphSizes
        .keySet()
        .intStream()
        .mapToObj(terms::node)
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  /** Every row, ascending. */
  public IntStream everyRow() {
    return IntStream.range(0, base.size() + cells.size() / WIDTH).filter(this::exists);
  }

  /** The rows with a term as their subject, in the order of their quads. */
  public IntStream about(int term) {
    IntStream rows = IntStream.range(base.firstRow(term), base.endRow(term));
    IntList appended = appendedAbout.get(term);
    if (appended != null) {
      IntList all = IntArrayList.toList(IntStream.concat(rows, appended.intStream()));
      all.sort((left, right) -> NodeOrder.QUADS.compare(quad(left), quad(right)));
      rows = all.intStream();
    }
    return rows.filter(this::exists);
  }

  /** The rows with a term as their predicate or object. */
  public IntStream using(int term) {
    IntList appended = appendedUsing.getOrDefault(term, IntList.of());
    return IntStream.concat(mentions.get().rows(term).intStream(), appended.intStream())
        .filter(this::exists);
  }

  /** The rows that hold a triple, one for each of its graphs. */
  public IntList rows(int subject, int predicate, int object) {
    IntList rows = new IntArrayList(1);
    IntConsumer match =
        row -> {
          if (predicate(row) == predicate && object(row) == object && exists(row)) {
            rows.add(row);
          }
        };
    int end = base.endRow(subject);
    int row = firstBaseRow(subject, predicate, object);
    for (; row < end && base.predicate(row) == predicate && base.object(row) == object; row++) {
      match.accept(row);
    }
    appendedAbout.getOrDefault(subject, IntList.of()).forEach(match);
    return rows;
  }

  private int firstBaseRow(int subject, int predicate, int object) {
    int low = base.firstRow(subject);
    for (int high = base.endRow(subject); low < high; ) {
      int middle = (low + high) >>> 1;
      int verb = base.predicate(middle);
      if (verb < predicate || (verb == predicate && base.object(middle) < object)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean contains(Quad quad) {
    return !rows(quad).isEmpty();
  }

  /** The row that holds a quad, if there is one. */
  private IntList rows(Quad quad) {
    IntList rows =
        rows(
            terms.find(quad.getSubject()),
            terms.find(quad.getPredicate()),
            terms.find(quad.getObject()));
    int graph = terms.find(name(quad));
    rows.removeIf(row -> graph(row) != graph);
    return rows;
  }

  @Override
  public SortedMap<String, String> prefixes() {
    return base.prefixes();
  }

  @Override
  public boolean mentions(Node node) {
    if (drift() == 0) {
      return base.mentions(node);
    }
    int term = terms.find(node);
    return graphSizes.containsKey(term)
        || IntStream.range(base.firstRow(term), base.endRow(term)).anyMatch(this::exists)
        || appendedAbout.getOrDefault(term, IntList.of()).intStream().anyMatch(this::exists)
        || using(term).findAny().isPresent();
  }

  @Override
  public Node blank(String label) {
    Node node = NodeFactory.createBlankNode(label);
    return mentions(node) ? node : base.blank(label);
  }
}
