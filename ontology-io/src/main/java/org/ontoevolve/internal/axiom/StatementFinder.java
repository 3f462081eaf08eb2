package org.ontoevolve.internal.axiom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlStatement.AxiomAnnotation;
import org.ontoevolve.internal.rdf.NodeOrder;

/**
 * Groups triples into statements. Every triple belongs to one at least, and to several only where
 * axioms share a blank node or an annotation. A finder serves one thread, and triples that do not
 * change.
 */
public final class StatementFinder {
  private static final int MAX_NESTING = 20;
  private static final Comparator<Triple> ORDER =
      Comparator.comparing(Triple::getSubject, NodeOrder.INSTANCE)
          .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE)
          .thenComparing(Triple::getObject, NodeOrder.INSTANCE);

  private final TripleLookup triples;
  private final AxiomDecoder decoder;
  private final BlankStructures structures;
  private final AnnotationFinder annotations;
  private final Map<Node, List<Triple>> owners = new HashMap<>();

  private final boolean plain;

  public StatementFinder(TripleLookup triples) {
    this(triples, false);
  }

  /** With {@code plain}, each triple is a statement of its own, even one of a list. */
  public StatementFinder(TripleLookup triples, boolean plain) {
    this.plain = plain;
    this.triples = triples;
    this.decoder = new AxiomDecoder(triples);
    this.structures = new BlankStructures(triples);
    this.annotations = new AnnotationFinder(triples);
  }

  /** The statements that a triple belongs to. */
  public List<OwlStatement> statementsOf(Triple triple) {
    return statementsOf(List.of(triple));
  }

  /** The statements that some triples belong to, each once, in the order of the triples. */
  public List<OwlStatement> statementsOf(Collection<Triple> some) {
    return some.stream()
        .flatMap(triple -> mainTriplesOf(triple).stream())
        .distinct()
        .map(this::statement)
        .toList();
  }

  /** The statement that has this main triple. */
  public OwlStatement statement(Triple main) {
    Node subject = main.getSubject();
    if (plain) {
      boolean link = subject.isBlank() && !main.getPredicate().equals(OwlTerms.TYPE);
      OwlAxiom axiom =
          link
              ? new OwlAxiom.PropertyAssertion(subject, main.getPredicate(), main.getObject())
              : decoder.axiom(main);
      return new OwlStatement(main, axiom, List.of(), List.of(main));
    }
    boolean part = isPart(main);
    boolean whole = part || isAxiomNode(main);
    Set<Node> seen = new HashSet<>(Set.of(subject));
    List<AxiomAnnotation> remarks =
        new ArrayList<>(whole ? remarksAt(subject, seen, 0) : List.of());
    remarks.addAll(remarksOn(main, seen, 0));
    return new OwlStatement(
        main,
        part ? leftover(main) : decoder.axiom(main),
        List.copyOf(remarks),
        triplesBelow(main, whole));
  }

  /** The triples that go when some statements are deleted: those that no other one needs. */
  public List<Triple> triplesOnlyOf(Collection<OwlStatement> deleted) {
    Set<Triple> mains = deleted.stream().map(OwlStatement::main).collect(Collectors.toSet());
    return deleted.stream()
        .flatMap(statement -> statement.triples().stream())
        .distinct()
        .filter(triple -> mains.containsAll(mainTriplesOf(triple)))
        .toList();
  }

  /** Whether a triple only helps to spell or annotate an axiom, and states none. */
  public boolean isPart(Triple triple) {
    Node subject = triple.getSubject();
    if (plain || OwlTerms.statesAxiom(triple)) {
      return false;
    }
    return structures.isStructure(subject)
        || annotations.isAnnotationNode(subject)
        || triples.objects(subject, OwlTerms.TYPE).stream().anyMatch(OwlTerms::isAxiomType);
  }

  /** The main triples of the statements that a triple belongs to. */
  public List<Triple> mainTriplesOf(Triple triple) {
    if (!isPart(triple)) {
      return List.of(triple);
    }
    // The cells of a list share their owners, so a long one is climbed only once.
    Set<Node> chain = new LinkedHashSet<>();
    Node at = triple.getSubject();
    while (!owners.containsKey(at) && chain.add(at)) {
      List<Triple> above = above(at);
      if (above.size() == 1 && isPart(above.get(0)) && !chain.contains(above.get(0).getSubject())) {
        at = above.get(0).getSubject();
      }
    }
    List<Triple> mains = owners.computeIfAbsent(at, this::climb);
    chain.forEach(node -> owners.put(node, mains));
    return mains;
  }

  /** A structure that no axiom uses is a statement too, known by the least triple of its top. */
  private List<Triple> climb(Node start) {
    Set<Triple> mains = new LinkedHashSet<>();
    Set<Node> seen = new HashSet<>(Set.of(start));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      Node node = pending.remove();
      List<Triple> above = above(node);
      if (above.isEmpty()) {
        leastPart(Set.of(node)).ifPresent(mains::add);
      }
      for (Triple triple : above) {
        if (!isPart(triple)) {
          mains.add(triple);
        } else if (seen.add(triple.getSubject())) {
          pending.add(triple.getSubject());
        }
      }
    }
    if (mains.isEmpty()) {
      leastPart(topCycleAbove(start)).ifPresent(mains::add);
    }
    return List.copyOf(mains);
  }

  /** Where every node has one above it, the way up ends in a cycle. */
  private Set<Node> topCycleAbove(Node start) {
    Set<Node> seen = new HashSet<>();
    Node at = start;
    while (seen.add(at)) {
      at = above(at).get(0).getSubject();
    }
    return ancestors(at);
  }

  private Set<Node> ancestors(Node start) {
    Set<Node> seen = new HashSet<>(Set.of(start));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      above(pending.remove()).stream()
          .map(Triple::getSubject)
          .filter(seen::add)
          .forEach(pending::add);
    }
    return seen;
  }

  private Optional<Triple> leastPart(Set<Node> nodes) {
    return nodes.stream()
        .flatMap(node -> triples.about(node).stream())
        .filter(this::isPart)
        .min(ORDER);
  }

  /** The triples that a structure or an annotation is there for. */
  private List<Triple> above(Node node) {
    if (annotations.isAnnotationNode(node)) {
      return annotations.triplesAnnotatedBy(node);
    }
    List<Triple> stated = triples.about(node).stream().filter(OwlTerms::statesAxiom).toList();
    if (stated.stream().anyMatch(StatementFinder::isAxiomNode)) {
      return stated.stream().filter(StatementFinder::isAxiomNode).toList();
    }
    return Stream.concat(stated.stream(), triples.pointingAt(node).stream()).toList();
  }

  private static boolean isAxiomNode(Triple triple) {
    return triple.getPredicate().equals(OwlTerms.TYPE) && OwlTerms.isAxiomType(triple.getObject());
  }

  /** The converse of {@link #above}: a triple's structures and annotations, and theirs. */
  private List<Triple> triplesBelow(Triple main, boolean withSubject) {
    Set<Triple> all = new LinkedHashSet<>(List.of(main));
    Deque<Triple> pending = new ArrayDeque<>(all);
    Set<Node> seen = new HashSet<>();
    Consumer<Node> enter =
        node -> {
          if (seen.add(node)) {
            triples.about(node).stream()
                .filter(part -> !OwlTerms.statesAxiom(part))
                .filter(all::add)
                .forEach(pending::add);
          }
        };
    if (withSubject || isExpression(main.getSubject())) {
      enter.accept(main.getSubject());
    }
    while (!pending.isEmpty()) {
      Triple triple = pending.remove();
      if (isExpression(triple.getObject())) {
        enter.accept(triple.getObject());
      }
      annotations.nodesOn(triple).forEach(enter);
    }
    return List.copyOf(all);
  }

  private boolean isExpression(Node node) {
    return structures.isStructure(node) && !annotations.isAnnotationNode(node);
  }

  private List<AxiomAnnotation> remarksOn(Triple triple, Set<Node> seen, int depth) {
    List<AxiomAnnotation> remarks = new ArrayList<>();
    for (Node node : depth < MAX_NESTING ? annotations.nodesOn(triple) : List.<Node>of()) {
      if (seen.add(node)) {
        remarks.addAll(remarksAt(node, seen, depth));
      }
    }
    return remarks;
  }

  private List<AxiomAnnotation> remarksAt(Node node, Set<Node> seen, int depth) {
    return triples.about(node).stream()
        .filter(triple -> !OwlTerms.isSyntax(triple))
        .map(
            triple ->
                new AxiomAnnotation(
                    triple.getPredicate(), triple.getObject(), remarksOn(triple, seen, depth + 1)))
        .toList();
  }

  private OwlAxiom leftover(Triple main) {
    Node node = main.getSubject();
    if (!annotations.isAnnotationNode(node)) {
      return new OwlAxiom.UnusedExpression(decoder.expression(node));
    }
    return new OwlAxiom.StrayAnnotation(
        annotations.triplesNamedBy(node).stream()
            .findFirst()
            .map(decoder::axiom)
            .orElseGet(() -> new OwlAxiom.MalformedAxiom(main)));
  }
}
