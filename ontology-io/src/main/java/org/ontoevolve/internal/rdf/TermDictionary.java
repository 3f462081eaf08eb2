package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Numbers RDF terms from 0. An extension adds terms without touching its parent, so that many
 * changes can work on one knowledge base at once.
 */
public final class TermDictionary {
  /** The answer for a term that has no number. */
  public static final int NONE = -1;

  private final @Nullable TermDictionary parent;
  private final int offset;
  private final List<Node> nodes = new ArrayList<>();
  private final Object2IntOpenHashMap<Node> ids = new Object2IntOpenHashMap<>();

  /** An empty dictionary. */
  public TermDictionary() {
    this(null);
  }

  private TermDictionary(@Nullable TermDictionary parent) {
    this.parent = parent;
    this.offset = parent == null ? 0 : parent.size();
    ids.defaultReturnValue(NONE);
  }

  /** A dictionary that goes on where this one ends. This one must not grow afterwards. */
  public TermDictionary extend() {
    return new TermDictionary(this);
  }

  /** A dictionary with the same parent and the same terms, which can grow apart from this one. */
  public TermDictionary copy() {
    TermDictionary copy = new TermDictionary(parent);
    copy.nodes.addAll(nodes);
    copy.ids.putAll(ids);
    return copy;
  }

  public int size() {
    return offset + nodes.size();
  }

  public Node node(int id) {
    return parent != null && id < offset ? parent.node(id) : nodes.get(id - offset);
  }

  /** The term's number, or {@link #NONE}. */
  public int find(Node node) {
    int id = parent == null ? NONE : parent.find(node);
    return id != NONE ? id : ids.getInt(node);
  }

  /** The term's number, which is new if it had none. */
  public int intern(Node node) {
    int id = find(node);
    if (id == NONE) {
      id = size();
      nodes.add(node);
      ids.put(node, id);
    }
    return id;
  }
}
