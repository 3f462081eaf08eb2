package org.ontoevolve.shaperepairs;

import java.util.Collections;
import java.util.HashSet;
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
 */
record EditPrices(
    String shapes, Set<Triple> start, boolean repair, Function<Set<Triple>, JenaVerdict> judge) {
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
      Set.of(
          "MaxCount",
          "QualifiedMaxCount",
          "UniqueLang",
          "Disjoint",
          "LessThan",
          "LessThanOrEquals");
  private static final Set<String> NESTING =
      Set.of("Node", "And", "Or", "Xone", "Not", "QualifiedMinCount");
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

  Price of(Edit edit, Set<Triple> result) {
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
      boolean oneStep = !shapes.matches(".*(sh:path \\(|OrMorePath|alternativePath).*");
      return new Price(ADD_LINK, named && oneStep ? ADD_LINK : INVENT);
    }
    if (floor == CORRECT) {
      return new Price(CORRECT, mended(edit, result).contains("Datatype") ? CORRECT : UNTARGET + 1);
    }
    if (floor != DELETE_LINK || !repair) {
      return Price.exactly(floor);
    }
    Set<String> mended = mended(edit, result);
    if (!Collections.disjoint(mended, CLASHES)) {
      return Price.exactly(DELETE_LINK);
    }
    boolean mayClash =
        mended.contains("Closed")
            || mended.contains("Equals")
            || (!Collections.disjoint(mended, NESTING) && shapes.matches(MAY_CLASH));
    return new Price(mayClash ? DELETE_LINK : UNLINK, UNLINK);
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

  /** The components of the violations that the result would gain without the edit. */
  private Set<String> mended(Edit edit, Set<Triple> result) {
    Set<Finding> gained = new HashSet<>(judge.apply(edit.inverse().applyTo(result)).findings());
    gained.removeAll(judge.apply(result).findings());
    Set<String> components = new HashSet<>();
    gained.forEach(found -> components.add(found.component()));
    return components;
  }
}
