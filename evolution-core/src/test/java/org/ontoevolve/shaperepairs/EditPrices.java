package org.ontoevolve.shaperepairs;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.shaperepairs.JenaVerdict.Finding;

/**
 * Gives an edit its level. Some levels depend on why the edit is made, and that is found by undoing
 * it and asking Jena what breaks. Where the answer is a nested shape, whose results do not show,
 * the level is known only to lie between two.
 *
 * @param shapes in Turtle
 * @param start the graph once the request is applied
 * @param targets gives the nodes that a graph makes targets
 */
record EditPrices(
    String shapes,
    Set<Triple> start,
    boolean repair,
    Function<Set<Triple>, JenaVerdict> judge,
    Function<Set<Triple>, Set<Node>> targets) {
  static final int ADD_LINK = 1;
  static final int CORRECT = 2;
  static final int ADD_TYPE = 3;
  static final int DELETE_LINK = 9;
  static final int DELETE_TYPE = 11;
  static final int DELETE_EDGE = 15;
  static final int UNLINK = 17;
  static final int INVENT = 19;
  static final int UNTARGET = 21;

  private static final Set<String> CLASHES =
      Set.of("MaxCount", "QualifiedMaxCount", "UniqueLang", "Disjoint");
  private static final Set<String> ORDERS = Set.of("LessThan", "LessThanOrEquals");
  private static final Set<String> NESTING =
      Set.of("Node", "And", "Or", "Xone", "Not", "QualifiedMinCount");
  private static final String LONG_PATH = ".*(sh:path \\(|OrMorePath|alternativePath).*";
  private static final String MAY_CLASH =
      ".*([mM]axCount|uniqueLang|[dD]isjoint|lessThan|equals|closed|not|xone).*";

  /** A deletion, an addition, or with both a correction. */
  record Edit(@Nullable Triple deleted, @Nullable Triple added) {
    Set<Triple> applyTo(Set<Triple> graph) {
      Set<Triple> next = new HashSet<>(graph);
      next.remove(deleted);
      Stream.ofNullable(added).forEach(next::add);
      return next;
    }

    Edit inverse() {
      return new Edit(added, deleted);
    }
  }

  /** The least and the greatest level that an edit may have. */
  record Price(int least, int most) {
    static Price exactly(int level) {
      return new Price(level, level);
    }
  }

  /** The least level of an edit, whatever it is made for. */
  int floor(Edit edit) {
    Triple added = edit.added();
    Triple deleted = edit.deleted();
    if (added == null) {
      Node predicate = deleted.getPredicate();
      return predicate.equals(RDF.Nodes.type)
          ? DELETE_TYPE
          : predicate.equals(RDFS.Nodes.subClassOf) ? DELETE_EDGE : DELETE_LINK;
    }
    if (deleted != null) {
      return CORRECT;
    }
    if (added.getPredicate().equals(RDF.Nodes.type)) {
      return shapes.contains("sh:class :" + added.getObject().getLocalName())
              && start.stream().anyMatch(triple -> triple.getSubject().equals(added.getSubject()))
          ? ADD_TYPE
          : INVENT;
    }
    return mayBeNamed(added) ? ADD_LINK : INVENT;
  }

  /** Deleting a type is an escape if it mends a node's violation and the node is then no target. */
  Price of(Edit edit, Set<Triple> result) {
    Price price = byCause(edit, result);
    if (edit.added() != null || !edit.deleted().getPredicate().equals(RDF.Nodes.type)) {
      return price;
    }
    Set<Triple> undone = edit.inverse().applyTo(result);
    Set<Node> escaped = new HashSet<>(targets.apply(undone));
    escaped.removeAll(targets.apply(result));
    Set<Finding> mended = judge.apply(undone).newSince(judge.apply(result));
    if (escaped.isEmpty() || mended.isEmpty()) {
      return price;
    }
    boolean onlyEscapes = mended.stream().map(Finding::focus).allMatch(escaped::contains);
    return new Price(onlyEscapes ? UNTARGET : price.least(), Math.max(UNTARGET, price.most()));
  }

  private Price byCause(Edit edit, Set<Triple> result) {
    int floor = floor(edit);
    if (floor == ADD_LINK) {
      Triple link = edit.added();
      Set<String> mended = mended(edit, result);
      // Two new links that equal each other are not named by that.
      boolean copied =
          start.stream()
              .anyMatch(
                  it ->
                      it.getSubject().equals(link.getSubject())
                          && it.getObject().equals(link.getObject()));
      boolean named = mended.contains("HasValue") || (copied && mended.contains("Equals"));
      boolean oneStep = !shapes.matches(LONG_PATH);
      return new Price(ADD_LINK, named && oneStep ? ADD_LINK : INVENT);
    }
    if (floor == CORRECT) {
      boolean fits =
          mended(edit, result).contains("Datatype")
              || compared(edit, result)
                  .anyMatch(
                      pair ->
                          pair.contains(edit.deleted().getObject())
                              && pair.stream().anyMatch(it -> soundness(it) == 2));
      return new Price(CORRECT, fits ? CORRECT : UNTARGET + 1);
    }
    return floor == DELETE_LINK ? ofLostLink(edit, result) : Price.exactly(floor);
  }

  /** Two values clash only if they can be compared. If not, the sounder one is not at fault. */
  private Price ofLostLink(Edit edit, Set<Triple> result) {
    Set<String> mended = mended(edit, result);
    Node value = edit.deleted().getObject();
    List<List<Node>> pairs = compared(edit, result).toList();
    if (!Collections.disjoint(mended, CLASHES)
        || pairs.stream().anyMatch(pair -> pair.contains(value) && clash(pair))) {
      return Price.exactly(DELETE_LINK);
    }
    boolean faulty =
        pairs.stream()
            .anyMatch(
                pair ->
                    pair.contains(value)
                        && !shapes.matches(LONG_PATH)
                        && pair.stream().allMatch(it -> soundness(it) >= soundness(value)));
    boolean mayBeSound =
        shapes.contains("lessThan")
            && !faulty
            && mended.stream().allMatch(it -> ORDERS.contains(it) || NESTING.contains(it));
    if (!repair) {
      return new Price(DELETE_LINK, mayBeSound ? UNTARGET + 1 : DELETE_LINK);
    }
    boolean mayClash =
        mended.contains("Closed")
            || mended.contains("Equals")
            || pairs.stream().anyMatch(EditPrices::clash)
            || (!Collections.disjoint(mended, NESTING) && shapes.matches(MAY_CLASH));
    return new Price(mayClash ? DELETE_LINK : UNLINK, mayBeSound ? UNTARGET + 1 : UNLINK);
  }

  /** The values and limits that break an order once an edit is undone. */
  private Stream<List<Node>> compared(Edit edit, Set<Triple> result) {
    Set<Triple> undone = edit.inverse().applyTo(result);
    return judge.apply(undone).newSince(judge.apply(result)).stream()
        .filter(found -> ORDERS.contains(found.component()))
        .flatMap(
            found ->
                undone.stream()
                    .filter(it -> it.getSubject().equals(found.focus()))
                    .filter(
                        it ->
                            it.getPredicate()
                                .getLocalName()
                                .equals(found.component().equals("LessThan") ? "q" : "r"))
                    .map(it -> List.of(found.value(), it.getObject())));
  }

  private static boolean clash(List<Node> pair) {
    return pair.stream().allMatch(Node::isLiteral)
        && pair.get(0).getLiteralDatatypeURI().equals(pair.get(1).getLiteralDatatypeURI())
        && pair.get(0).getLiteralLexicalForm().compareTo(pair.get(1).getLiteralLexicalForm()) >= 0;
  }

  /** A number is sounder than a text, and a text than a node. */
  private static int soundness(Node value) {
    return !value.isLiteral() ? 0 : value.getLiteralValue() instanceof Number ? 2 : 1;
  }

  private boolean mayBeNamed(Triple link) {
    boolean copied =
        shapes.contains("sh:equals")
            && start.stream()
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
                .anyMatch(link.getObject()::equals);
    return copied
        || Stream.of(":b", "1")
            .filter(value -> shapes.contains("sh:hasValue " + value))
            .map(value -> RandomShapeCase.parse(":a :p " + value).getObject())
            .anyMatch(value -> value.equals(link.getObject()) || value.equals(link.getSubject()));
  }

  /** The components of the violations that the result would gain or worsen without the edit. */
  private Set<String> mended(Edit edit, Set<Triple> result) {
    Set<Finding> gained = judge.apply(edit.inverse().applyTo(result)).newSince(judge.apply(result));
    Set<String> components = new HashSet<>();
    gained.forEach(found -> components.add(found.component()));
    return components;
  }
}
