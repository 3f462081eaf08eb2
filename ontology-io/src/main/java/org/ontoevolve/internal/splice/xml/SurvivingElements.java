package org.ontoevolve.internal.splice.xml;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * Decides which elements stay. A property element goes with any triple that it states itself, and
 * takes along all within it; what is lost that way, and stated nowhere else, is pending again.
 */
final class SurvivingElements {
  private final XmlSource source;
  private final PendingTriples pending;
  private final Set<Triple> deleted;
  private final Set<Triple> added;
  private final Set<Node> touched = new HashSet<>();
  private final Set<Node> newlyReferred = new HashSet<>();
  private final boolean anew;
  private final Set<Triple> kept = new HashSet<>();

  /** What the tags of the blocks that stay say, which no emptied block need repeat. */
  private final Set<Triple> standing = new HashSet<>();

  private final Set<Triple> lost = new LinkedHashSet<>();
  private final Set<TextSpan> blockSpans = new HashSet<>();
  private final Set<TextSpan> removed = new HashSet<>();
  private final Map<TextSpan, List<Node>> changedLists = new HashMap<>();
  private final Map<Node, NodeElement> homes = new HashMap<>();

  /** With {@code anew}, no property element of a changed subject stays. */
  SurvivingElements(
      XmlSource source,
      Collection<NodeElement> blocks,
      FileChange change,
      PendingTriples pending,
      boolean anew) {
    this.source = source;
    this.pending = pending;
    this.anew = anew;
    deleted = triples(change.patch().deleted());
    added = triples(change.patch().added());
    Stream.concat(deleted.stream(), added.stream())
        .forEach(triple -> touched.add(triple.getSubject()));
    added.forEach(triple -> newlyReferred.add(triple.getObject()));
    Set<Triple> stated = blocks.stream().flatMap(NodeElement::triples).collect(Collectors.toSet());
    if (!stated.containsAll(deleted)) {
      throw new CannotSplice("a deleted statement has no element of its own");
    }
    blocks.stream().flatMap(NodeElement::withNested).forEach(this::noteLabels);
    blocks.forEach(block -> blockSpans.add(block.xml().span()));
    blocks.forEach(this::visit);
    Stream.concat(added.stream(), lost.stream())
        .filter(triple -> !kept.contains(triple) && !deleted.contains(triple))
        .forEach(
            triple -> {
              pending.add(triple);
              newlyReferred.add(triple.getObject());
            });
    blocks.stream()
        .filter(block -> !losesAllProperties(block))
        .flatMap(NodeElement::tagTriples)
        .forEach(standing::add);
    blocks.forEach(this::findHomes);
  }

  private static Set<Triple> triples(List<Quad> quads) {
    return quads.stream().map(Quad::asTriple).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void noteLabels(NodeElement node) {
    noteLabel(node.subject(), node.scope().rdfAttribute(node.xml(), "nodeID"));
    for (PropertyElement property : node.properties()) {
      noteLabel(
          property.triple().getObject(), property.scope().rdfAttribute(property.xml(), "nodeID"));
    }
  }

  private void noteLabel(Node blank, XmlElement.@Nullable Attribute label) {
    if (label != null) {
      pending.keepLabel(blank, source.value(label));
    }
  }

  private void visit(NodeElement node) {
    node.tagTriples().filter(triple -> !deleted.contains(triple)).forEach(kept::add);
    for (PropertyElement property : node.properties()) {
      if (!(anew && touched.contains(node.subject())) && isIntact(property)) {
        property.ownTriples().forEach(kept::add);
        property.implied().forEach(triple -> pending.place(triple.getSubject()));
        property.nodes().forEach(this::visit);
      } else if (anew || !keepList(property)) {
        removed.add(property.xml().span());
        property.ownTriples().forEach(lost::add);
        property.nodes().stream().flatMap(NodeElement::triples).forEach(lost::add);
      }
    }
  }

  /** A blank node without an element of its own can gain neither a label nor a triple. */
  private boolean isIntact(PropertyElement property) {
    Node object = property.triple().getObject();
    if (property.form() == PropertyElement.Form.RESOURCE
        && (newlyReferred.contains(object)
            || (pending.after().pointingAt(object).size() > 1
                && !property.nodes().get(0).properties().stream().allMatch(this::isIntact)))) {
      return false;
    }
    return property.ownTriples().noneMatch(deleted::contains)
        && property.implied().stream()
            .map(Triple::getSubject)
            .noneMatch(
                node -> node.isBlank() && (touched.contains(node) || newlyReferred.contains(node)));
  }

  /** Keeps a collection whose list has only lost or gained members. */
  private boolean keepList(PropertyElement property) {
    if (property.form() != PropertyElement.Form.COLLECTION
        || property.nodes().isEmpty()
        || property.implied().size() != 2 * property.nodes().size()) {
      return false;
    }
    Triple old = property.triple();
    List<Triple> candidates =
        deleted.contains(old)
            ? pending.after().about(old.getSubject()).stream()
                .filter(
                    triple ->
                        triple.predicateMatches(old.getPredicate())
                            && added.contains(triple)
                            && !kept.contains(triple))
                .toList()
            : List.of(old);
    for (Triple triple : candidates) {
      List<Node> cells = pending.cells(triple.getObject()).orElse(List.of());
      Set<Triple> own = new HashSet<>(property.implied());
      boolean isOwn =
          cells.stream()
              .flatMap(cell -> pending.after().about(cell).stream())
              .allMatch(part -> own.contains(part) || added.contains(part));
      if (isOwn && keepMembers(property, cells.stream().map(pending::member).toList())) {
        kept.add(triple);
        lost.addAll(property.implied());
        cells.forEach(cell -> kept.addAll(pending.after().about(cell)));
        cells.forEach(pending::place);
        return true;
      }
    }
    return false;
  }

  private boolean keepMembers(PropertyElement property, List<Node> members) {
    if (property.nodes().stream().noneMatch(node -> members.contains(node.subject()))) {
      return false;
    }
    int next = 0;
    for (NodeElement node : property.nodes()) {
      int found = members.subList(next, members.size()).indexOf(node.subject());
      if (found < 0) {
        removed.add(node.xml().span());
        node.triples().forEach(lost::add);
      } else {
        next += found + 1;
        visit(node);
      }
    }
    changedLists.put(property.xml().span(), members);
    return true;
  }

  private void findHomes(NodeElement node) {
    boolean topLevel = isTopLevel(node);
    Node subject = node.subject();
    boolean emptied =
        node.triples().findAny().isPresent()
            && node.tagTriples()
                .allMatch(
                    triple ->
                        deleted.contains(triple)
                            || (losesAllProperties(node) && standing.contains(triple)))
            && node.properties().stream().noneMatch(property -> stays(property.xml()));
    if (topLevel && emptied && !pending.has(subject)) {
      removed.add(node.xml().span());
      return;
    }
    pending.place(subject);
    if (topLevel || subject.isBlank() || !node.isBare()) {
      homes.merge(subject, node, (one, other) -> weight(other) > weight(one) ? other : one);
    }
    node.properties().stream()
        .filter(property -> stays(property.xml()))
        .flatMap(property -> property.nodes().stream())
        .filter(nested -> stays(nested.xml()))
        .forEach(this::findHomes);
  }

  private boolean losesAllProperties(NodeElement node) {
    return !node.properties().isEmpty()
        && node.properties().stream().noneMatch(property -> stays(property.xml()));
  }

  private int weight(NodeElement node) {
    boolean losesType = node.type() != null && deleted.contains(node.type());
    return node.properties().size() + node.attributes().size() + (losesType ? 1 : 0);
  }

  boolean stays(XmlElement element) {
    return !removed.contains(element.span());
  }

  boolean isTopLevel(NodeElement node) {
    return blockSpans.contains(node.xml().span());
  }

  boolean isNewlyReferred(Node node) {
    return newlyReferred.contains(node);
  }

  boolean writesAnew() {
    return anew;
  }

  boolean isDeleted(Triple triple) {
    return deleted.contains(triple);
  }

  /** Whether this is the element to which its subject's new triples go. */
  boolean isHome(NodeElement node) {
    NodeElement home = homes.get(node.subject());
    return home != null && home.xml().start() == node.xml().start();
  }

  /** The new members of a collection that stays but changes. */
  Optional<List<Node>> changedList(PropertyElement property) {
    return Optional.ofNullable(changedLists.get(property.xml().span()));
  }
}
