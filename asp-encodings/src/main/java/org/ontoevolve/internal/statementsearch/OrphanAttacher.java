package org.ontoevolve.internal.statementsearch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.time.Deadline;

/**
 * Attaches each orphan to its nearest former ancestors under which it brings no violation.
 *
 * <p>It climbs from the parents that the orphan lost, and passes over an ancestor that is obsolete
 * or gone, whose edge was deleted, or that the checkers refuse. An ancestor that lies above another
 * new parent is not needed.
 */
final class OrphanAttacher {
  private final StatementRequest request;
  private final EditCatalog catalog;
  private final CheckerPanel panel;
  private final WrittenHierarchy before;
  private final WrittenHierarchy applied;
  private final List<Triple> attachments = new ArrayList<>();
  private CheckerPanel.CheckedGraph current;

  OrphanAttacher(
      StatementRequest request,
      EditCatalog catalog,
      CheckerPanel panel,
      CheckerPanel.CheckedGraph result) {
    this.request = request;
    this.catalog = catalog;
    this.panel = panel;
    this.before = new WrittenHierarchy(request.before());
    this.applied = new WrittenHierarchy(request.applied());
    this.current = result;
  }

  /** The result with the attachments made so far. */
  CheckerPanel.CheckedGraph result() {
    return current;
  }

  /** Attaches the orphans of some side-effects and of the retired terms, while time remains. */
  OrphanOutcome attach(List<CandidateEdit> sideEffects, int level, Deadline deadline) {
    Map<Node, List<WrittenEdge>> orphans = new TreeMap<>(NodeOrder.INSTANCE);
    Stream.concat(sideEffects.stream().flatMap(CandidateEdit::lostParents), edgesToRetired())
        .filter(edge -> isOrphan(edge.subject()))
        .forEach(
            edge -> orphans.computeIfAbsent(edge.subject(), it -> new ArrayList<>()).add(edge));
    try {
      attachAll(List.copyOf(orphans.values()), deadline);
    } catch (Deadline.Expired expired) {
      // The result is valid as it stands, and lists the orphans that are left.
    }
    Stream<Node> requested =
        request.applied().since(request.before()).deleted().stream()
            .flatMap(triple -> WrittenEdge.toParent(triple).stream())
            .map(WrittenEdge::subject);
    List<Node> left =
        Stream.concat(orphans.keySet().stream(), requested)
            .distinct()
            .filter(this::isOrphan)
            .sorted(NodeOrder.INSTANCE)
            .toList();
    return new OrphanOutcome(List.copyOf(orphans.keySet()), List.copyOf(attachments), level, left);
  }

  /** One check mostly does for all; otherwise halving finds the orphans that need their own. */
  private void attachAll(List<List<WrittenEdge>> orphans, Deadline deadline) {
    if (orphans.size() == 1) {
      attachOne(orphans.get(0), deadline);
    } else if (!accepts(
        orphans.stream().flatMap(lost -> nearest(lost, Set.of()).stream()).toList(), deadline)) {
      attachAll(orphans.subList(0, orphans.size() / 2), deadline);
      attachAll(orphans.subList(orphans.size() / 2, orphans.size()), deadline);
    }
  }

  private void attachOne(List<WrittenEdge> lost, Deadline deadline) {
    Set<Node> refused = new HashSet<>();
    List<Triple> edges = nearest(lost, refused);
    while (!accepts(edges, deadline)) {
      if (edges.size() == 1 || !accepts(edges.subList(0, 1), deadline)) {
        refused.add(edges.get(0).getObject());
      }
      edges = nearest(lost, refused);
    }
  }

  /** The edges to an orphan's nearest former ancestors that it still lacks and may get. */
  private List<Triple> nearest(List<WrittenEdge> lost, Set<Node> refused) {
    Node orphan = lost.get(0).subject();
    Function<Node, Triple> edgeTo = parent -> Triple.create(orphan, lost.get(0).relation(), parent);
    Predicate<Node> usable =
        term -> !term.equals(orphan) && !refused.contains(term) && mayAdd(edgeTo.apply(term));
    List<Node> lostParents = lost.stream().map(WrittenEdge::object).toList();
    List<Node> candidates =
        WrittenHierarchy.reach(
                orphan,
                term ->
                    term.equals(orphan)
                        ? lostParents
                        : usable.test(term) ? List.of() : formerParents(term))
            .stream()
            .filter(usable)
            .sorted(NodeOrder.INSTANCE)
            .toList();
    WrittenHierarchy now = new WrittenHierarchy(current.graph());
    Set<Node> above = new HashSet<>(WrittenHierarchy.reach(orphan, now::parents));
    List<Node> parents = new ArrayList<>();
    for (Node candidate : candidates) {
      Set<Node> ancestors = WrittenHierarchy.reach(candidate, now::parents);
      if (!above.contains(candidate)) {
        parents.removeIf(ancestors::contains);
        parents.add(candidate);
        above.addAll(ancestors);
      }
    }
    return parents.stream().map(edgeTo).toList();
  }

  private boolean mayAdd(Triple edge) {
    return isInUse(edge.getObject())
        && catalog.statements(spelled(edge)).stream()
            .allMatch(it -> catalog.addition(it).isPresent());
  }

  /** Adds some edges if they bring no violation, not even one that the result had ended. */
  private boolean accepts(List<Triple> edges, Deadline deadline) {
    if (edges.isEmpty()) {
      return true;
    }
    List<Triple> added = edges.stream().flatMap(edge -> spelled(edge).stream()).toList();
    CheckerPanel.CheckedGraph checked =
        panel.check(current.graph().apply(List.of(), added), deadline);
    boolean harmless =
        request.repair()
            ? current.violations().containsAll(checked.violations())
            : panel.intolerable(checked, deadline).isEmpty();
    if (harmless) {
      current = checked;
      attachments.addAll(edges);
    }
    return harmless;
  }

  /** A new edge's triples: {@code broader} goes in the directions of the edges at its two ends. */
  private List<Triple> spelled(Triple edge) {
    if (!SkosTerms.isEdge(edge)) {
      return List.of(edge);
    }
    TripleLookup triples = request.before().triples();
    return Stream.of(edge, SkosTerms.inverse(edge).orElseThrow())
        .filter(
            it ->
                !triples.objects(it.getSubject(), it.getPredicate()).isEmpty()
                    || !triples.subjects(it.getPredicate(), it.getObject()).isEmpty())
        .toList();
  }

  private Stream<WrittenEdge> edgesToRetired() {
    return request.retired().keySet().stream()
        .flatMap(term -> before.children(term).stream())
        .distinct()
        .flatMap(child -> before.parentEdges(child).stream())
        .filter(edge -> request.retired().containsKey(edge.object()));
  }

  private List<Node> formerParents(Node term) {
    List<Node> given = request.retired().get(term);
    return given != null ? given : (isInUse(term) ? applied : before).parents(term);
  }

  private boolean isOrphan(Node term) {
    WrittenHierarchy now = new WrittenHierarchy(current.graph());
    return isInUse(term) && now.parentEdges(term).isEmpty() && !now.isTopConcept(term);
  }

  /** Whether a term is neither retired, obsolete nor deleted. */
  private boolean isInUse(Node term) {
    TripleLookup triples = current.graph().triples();
    boolean deleted =
        triples.about(term).isEmpty()
            && !request.before().triples().objects(term, OwlTerms.TYPE).isEmpty();
    boolean obsolete = triples.about(term).stream().anyMatch(SkosTerms::marksDeprecated);
    return !deleted && !obsolete && !request.retired().containsKey(term);
  }
}
