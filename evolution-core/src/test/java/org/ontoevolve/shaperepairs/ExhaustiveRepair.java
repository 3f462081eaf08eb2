package org.ontoevolve.shaperepairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.validation.VLib;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.ontoevolve.Status;
import org.ontoevolve.shaperepairs.EditPrices.Edit;

/**
 * Tries every set of a few edits, to find a result that is better than the product's. A cost counts
 * the violations that are left and then the edits at each level, from the highest down. Where a
 * level is in doubt, the product's edit gets the lower one and the rival's the higher.
 */
final class ExhaustiveRepair {
  private static final int TOP = EditPrices.UNTARGET + 2;
  private static final List<Triple> ADDITIONS = additions();
  private static final Node TEXT = RandomShapeCase.parse(":a :p \"2\"").getObject();
  private static final Node NUMBER = RandomShapeCase.parse(":a :p 2").getObject();

  private final boolean repair;
  private final Set<Integer> locked;
  private final Set<Triple> start;
  private final Set<Triple> requested;
  private final Shapes shapes;

  /** The shapes, with each target of the start as a target for good. */
  private final Shapes pinned;

  private final JenaVerdict before;
  private final EditPrices prices;

  ExhaustiveRepair(RandomShapeCase given, boolean repair, Set<Integer> locked) {
    this.repair = repair;
    this.locked = locked;
    Triple edit = RandomShapeCase.parse(given.edit());
    Set<Triple> data = Set.copyOf(given.triples());
    requested = repair ? Set.of() : Set.of(edit);
    Edit request = given.deletes() ? new Edit(edit, null) : new Edit(null, edit);
    start = repair ? data : request.applyTo(data);
    Graph graph = ShapeFiles.parse(RandomShapeCase.PREFIXES + given.shapes());
    shapes = Shapes.parse(graph);
    Graph withTargets = ShapeFiles.graph(graph.find().toList());
    for (var shape : shapes.getTargetShapes()) {
      VLib.focusNodes(ShapeFiles.graph(start), shape)
          .forEach(node -> withTargets.add(shape.getShapeNode(), SHACL.targetNode, node));
    }
    pinned = Shapes.parse(withTargets);
    before = JenaVerdict.of(shapes, ShapeFiles.graph(data));
    prices =
        new EditPrices(
            given.shapes(), start, repair, result -> verdict(pinned, result), this::targets);
  }

  private Set<Node> targets(Set<Triple> data) {
    Set<Node> nodes = new HashSet<>();
    shapes
        .getTargetShapes()
        .forEach(shape -> nodes.addAll(VLib.focusNodes(ShapeFiles.graph(data), shape)));
    return nodes;
  }

  /** Whether the product has anything to do. */
  boolean needsEdits() {
    JenaVerdict verdict = verdict(shapes, start);
    return !(repair ? verdict.findings() : verdict.newSince(before)).isEmpty();
  }

  /** What is wrong with a refusal: a result that exists. */
  Optional<String> faultOfRefusal() {
    int[] worst = new int[TOP + 1];
    worst[0] = Integer.MAX_VALUE;
    return better(worst);
  }

  /** What is wrong with a result. One that is not proven need only be valid. */
  Optional<String> faultOf(Set<Triple> result, Status status, boolean proven) {
    boolean partial = status == Status.PARTIAL;

    if (!requested.stream().allMatch(edit -> start.contains(edit) == result.contains(edit))) {
      return Optional.of("the request is undone");
    }
    if (repair && partial == verdict(shapes, result).findings().isEmpty()) {
      return Optional.of("the status is wrong");
    }
    List<Edit> edits = edits(result);
    ToIntFunction<Edit> least =
        edit -> isMerged(edit, result) ? EditPrices.CORRECT : prices.of(edit, result).least();
    return cost(edits, result, least, true)
        .map(cost -> proven ? better(cost) : Optional.<String>empty())
        .orElse(Optional.of("the result has a new violation, or passes a lock"));
  }

  private Optional<String> better(int[] cost) {
    List<Edit> universe = universe();
    int most = universe.size() > 16 ? 3 : 4;
    for (int size = 0; size <= most; size++) {
      Optional<String> found = search(universe, new ArrayList<>(), start, size, cost);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<String> search(
      List<Edit> rest, List<Edit> made, Set<Triple> result, int size, int[] toBeat) {
    if (Arrays.compare(tally(0, made.stream().map(prices::floor)), toBeat) >= 0) {
      return Optional.empty();
    }
    if (made.size() == size) {
      JenaVerdict verdict = verdict(locked.contains(EditPrices.UNTARGET) ? pinned : shapes, result);
      return verdict.newSince(before).isEmpty() && left(verdict) <= toBeat[0]
          ? cost(made, result, edit -> prices.of(edit, result).most(), false)
              .filter(cost -> Arrays.compare(cost, toBeat) < 0)
              .map(cost -> "better, with " + cost[0] + " left, is " + made)
          : Optional.empty();
    }
    for (int at = 0; at < rest.size(); at++) {
      Edit edit = rest.get(at);
      if (edit.deleted() == null || result.contains(edit.deleted())) {
        made.add(edit);
        Optional<String> found =
            search(rest.subList(at + 1, rest.size()), made, edit.applyTo(result), size, toBeat);
        made.remove(made.size() - 1);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** The cost of a result, unless it has a new violation or needs a closed lock. */
  private Optional<int[]> cost(
      List<Edit> edits, Set<Triple> result, ToIntFunction<Edit> level, boolean lenient) {
    JenaVerdict held = verdict(pinned, result);
    JenaVerdict verdict = locked.contains(EditPrices.UNTARGET) ? held : verdict(shapes, result);
    int escapes =
        repair && left(held) > left(verdict)
            ? held.newSince(verdict).size()
            : held.newSince(before).size();
    List<Integer> levels = new ArrayList<>(edits.stream().map(level::applyAsInt).toList());
    if (escapes > 0 && lenient) {
      levels.removeIf(other -> !locked.contains(other) || other == EditPrices.UNLINK);
    }
    levels.addAll(
        Collections.nCopies(
            escapes == 0 ? 0 : lenient ? 1 : Math.max(escapes, edits.size()), EditPrices.UNTARGET));
    return verdict.newSince(before).isEmpty()
            && levels.stream().noneMatch(one -> locked.contains(one) || one > EditPrices.UNTARGET)
        ? Optional.of(tally(left(verdict), levels.stream()))
        : Optional.empty();
  }

  private int left(JenaVerdict verdict) {
    return repair ? verdict.findings().size() : 0;
  }

  private static int[] tally(int left, Stream<Integer> levels) {
    int[] cost = new int[TOP + 1];
    cost[0] = left;
    levels.forEach(level -> cost[TOP - level]++);
    return cost;
  }

  private List<Edit> edits(Set<Triple> result) {
    Set<Triple> added = new HashSet<>(result);
    added.removeAll(start);
    List<Edit> edits = new ArrayList<>();
    for (Triple gone : start.stream().filter(triple -> !result.contains(triple)).toList()) {
      Optional<Triple> twin = added.stream().filter(other -> sameText(gone, other)).findAny();
      twin.ifPresent(added::remove);
      edits.add(new Edit(gone, twin.orElse(null)));
    }
    added.forEach(triple -> edits.add(new Edit(null, triple)));
    return edits;
  }

  /** Whether a deletion may be a correction to a value that was there already. */
  private static boolean isMerged(Edit edit, Set<Triple> result) {
    return edit.deleted() != null
        && result.stream().anyMatch(other -> sameText(edit.deleted(), other));
  }

  private static boolean sameText(Triple one, Triple other) {
    return one.getSubject().equals(other.getSubject())
        && one.getPredicate().equals(other.getPredicate())
        && one.getObject().isLiteral()
        && other.getObject().isLiteral()
        && one.getObject()
            .getLiteralLexicalForm()
            .equals(other.getObject().getLiteralLexicalForm());
  }

  private List<Edit> universe() {
    List<Edit> edits = new ArrayList<>();
    for (Triple triple : start) {
      if (!requested.contains(triple)) {
        edits.add(new Edit(triple, null));
        if (triple.getObject().equals(TEXT)) {
          edits.add(
              new Edit(triple, Triple.create(triple.getSubject(), triple.getPredicate(), NUMBER)));
        }
      }
    }
    Set<Node> terms = new HashSet<>();
    Stream.concat(start.stream(), shapes.getGraph().stream())
        .forEach(
            one -> terms.addAll(List.of(one.getSubject(), one.getPredicate(), one.getObject())));
    ADDITIONS.stream()
        .filter(triple -> !start.contains(triple) && !requested.contains(triple))
        .filter(triple -> terms.contains(triple.getSubject()) && terms.contains(triple.getObject()))
        .map(triple -> new Edit(null, triple))
        .filter(edit -> !locked.contains(prices.floor(edit)))
        .forEach(edits::add);
    edits.sort(Comparator.comparing(Edit::toString));
    return edits;
  }

  private static List<Triple> additions() {
    StringBuilder turtle = new StringBuilder(RandomShapeCase.PREFIXES);
    for (String node : List.of(":a", ":b", ":c")) {
      turtle.append(node).append(" a :A, :B; :p :a, :b, :c, 1, 3; :q :a, :b, :c, 1, 3 .\n");
    }
    return ShapeFiles.parse(turtle.toString()).find().toList();
  }

  private static JenaVerdict verdict(Shapes shapes, Set<Triple> data) {
    return JenaVerdict.of(shapes, ShapeFiles.graph(data));
  }
}
