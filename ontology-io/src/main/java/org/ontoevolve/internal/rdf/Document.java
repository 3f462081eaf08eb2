package org.ontoevolve.internal.rdf;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;

/**
 * An immutable set of quads with its prefixes. Terms are numbered in {@link NodeOrder} and rows are
 * sorted by subject, predicate, object and graph, so equal content gives equal numbers.
 */
public final class Document implements NameScope {
  private static final Pattern PLAIN_LABEL = Pattern.compile("\\w[\\w-]*");

  private final TermDictionary terms;
  private final QuadRows rows;
  private final int[] firstRows;
  private final SortedMap<String, String> prefixes;
  private final Map<String, Node> writtenLabels;
  private final boolean canonical;

  Document(
      TermDictionary terms,
      QuadRows rows,
      Map<String, String> prefixes,
      Map<String, Node> writtenLabels,
      boolean canonical) {
    this.terms = terms;
    this.rows = rows;
    this.firstRows = rows.starts(QuadRows.SUBJECT, terms.size());
    this.prefixes = Collections.unmodifiableSortedMap(new TreeMap<>(prefixes));
    this.writtenLabels = writtenLabels;
    this.canonical = canonical;
  }

  /** A document of these quads. Blank nodes keep their labels until {@link #canonical()}. */
  public static Document of(Collection<Quad> quads, Map<String, String> prefixes) {
    DocumentBuilder builder = new DocumentBuilder();
    quads.forEach(builder::add);
    return builder.build(prefixes, Map.of());
  }

  /** The terms in use, and always the default graph. Extend it; never add to it. */
  public TermDictionary terms() {
    return terms;
  }

  public int size() {
    return rows.size();
  }

  public int subject(int row) {
    return rows.get(row, QuadRows.SUBJECT);
  }

  public int predicate(int row) {
    return rows.get(row, QuadRows.PREDICATE);
  }

  public int object(int row) {
    return rows.get(row, QuadRows.OBJECT);
  }

  /** The row's graph; the default graph is the term {@link Quad#defaultGraphIRI}. */
  public int graph(int row) {
    return rows.get(row, QuadRows.GRAPH);
  }

  public Quad quad(int row) {
    return Quad.create(
        terms.node(graph(row)),
        terms.node(subject(row)),
        terms.node(predicate(row)),
        terms.node(object(row)));
  }

  /** The first row about this subject. An id outside the dictionary has an empty range. */
  public int firstRow(int subject) {
    return hasId(subject) ? firstRows[subject] : size();
  }

  /** The row after the last one about this subject. */
  public int endRow(int subject) {
    return hasId(subject) ? firstRows[subject + 1] : size();
  }

  private boolean hasId(int id) {
    return id >= 0 && id < firstRows.length - 1;
  }

  @Override
  public boolean mentions(Node term) {
    return terms.find(term) != TermDictionary.NONE;
  }

  @Override
  public SortedMap<String, String> prefixes() {
    return prefixes;
  }

  /** The same quads under other prefixes. The labels that a file gave blank nodes are forgotten. */
  public Document withPrefixes(Map<String, String> others) {
    return new Document(terms, rows, others, Map.of(), canonical);
  }

  /** The blank node for each label that exactly one input file wrote. */
  public Map<String, Node> writtenLabels() {
    return Collections.unmodifiableMap(writtenLabels);
  }

  public boolean hasNamedGraphs() {
    int defaultGraph = terms.find(Quad.defaultGraphIRI);
    return IntStream.range(0, size()).anyMatch(row -> graph(row) != defaultGraph);
  }

  /** This document without the deleted quads, then with the added ones. Blank labels stay. */
  public Document apply(Patch patch) {
    if (patch.deleted().isEmpty() && patch.added().isEmpty()) {
      return this;
    }
    PatchMerge merge = new PatchMerge(terms, rows, patch);
    return new Document(merge.terms(), merge.rows(), prefixes, writtenLabels, false);
  }

  /** For each blank node, the one that stands in its place in {@link #canonical()}. */
  public Map<Node, Node> canonicalLabels() {
    return BlankLabels.of(this);
  }

  /** This document with its blank nodes labelled as a fresh read would label them. */
  public Document canonical() {
    Map<Node, Node> labels = canonical ? Map.of() : BlankLabels.of(this);
    if (labels.entrySet().stream().allMatch(label -> label.getKey().equals(label.getValue()))) {
      return this;
    }
    // Blank nodes are neighbours in the order of terms, so they only trade ids among themselves.
    Iterator<Node> blanks = labels.values().stream().sorted(NodeOrder.INSTANCE).iterator();
    TermDictionary newTerms = new TermDictionary();
    for (int id = 0; id < terms.size(); id++) {
      newTerms.intern(terms.node(id).isBlank() ? blanks.next() : terms.node(id));
    }
    int[] newIds = new int[terms.size()];
    Arrays.setAll(
        newIds,
        id ->
            terms.node(id).isBlank()
                ? newTerms.find(labels.getOrDefault(terms.node(id), terms.node(id)))
                : id);
    QuadRows newRows = new QuadRows(size());
    for (int row = 0; row < size(); row++) {
      newRows.add(rows, row);
    }
    newRows.renumber(newIds);
    Map<String, Node> written = new HashMap<>();
    writtenLabels.forEach(
        (label, node) -> written.compute(label, (key, absent) -> labels.get(node)));
    return new Document(newTerms, newRows.sorted(newIds.length), prefixes, written, true);
  }

  /**
   * The blank node that a change means by a label: the one that has this label, else the one that
   * had it in exactly one input file, else a new node whose label depends on this label alone.
   */
  @Override
  public Node blank(String label) {
    Node node = NodeFactory.createBlankNode(label);
    if (mentions(node)) {
      return node;
    }
    Node written = writtenLabels.get(label);
    if (written != null) {
      return written;
    }
    return PLAIN_LABEL.matcher(label).matches()
        ? node
        : NodeFactory.createBlankNode("n" + StableHashes.hex(StableHashes.of(label)));
  }
}
