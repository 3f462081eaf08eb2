package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.axiom.SkosTerms.BROADER;
import static org.ontoevolve.internal.axiom.SkosTerms.IN_SCHEME;
import static org.ontoevolve.internal.axiom.SkosTerms.TOP_CONCEPT_OF;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.kgcl.EdgeStatements.Direction;

/** The statements that link and move concepts. A concept's place is a broader one, or a scheme. */
record ConceptEdgeStatements(ConceptLinks links, KgclNames kgclNames) {
  private static final List<Node> RELATIONS =
      Stream.concat(
              Stream.of(
                  BROADER,
                  SkosTerms.NARROWER,
                  SkosTerms.RELATED,
                  IN_SCHEME,
                  TOP_CONCEPT_OF,
                  SkosTerms.HAS_TOP_CONCEPT,
                  SkosTerms.skos("member")),
              ConceptLinks.MAPPINGS.stream())
          .toList();

  /** The link of SKOS that a word names, with or without its prefix. */
  Optional<Node> relation(KgclWord subject, KgclWord word) {
    if (word.is("is_a") || word.is("subClassOf")) {
      return Optional.of(BROADER).filter(unused -> links.isConcept(kgclNames.term(subject)));
    }
    boolean prefixed = !word.quoted() && word.text().contains(":");
    return RELATIONS.stream()
        .filter(it -> prefixed ? it.equals(kgclNames.iri(word.text())) : word.is(it.getLocalName()))
        .findFirst();
  }

  Triple create(KgclWord subject, KgclWord predicate, KgclWord object) {
    return links.add(checked(link(subject, predicate, object)));
  }

  void delete(KgclWord subject, KgclWord predicate, KgclWord object) {
    links.delete(existing(link(subject, predicate, object)));
  }

  void changePredicate(KgclWord subject, KgclWord object, KgclWord old, KgclWord next) {
    Triple changed = checked(link(subject, next, object));
    delete(subject, old, object);
    links.add(changed);
  }

  /** A move that spells out its link. */
  void moveEdge(
      KgclWord subject, KgclWord predicate, KgclWord object, KgclWord old, KgclWord next) {
    Triple link = existing(link(subject, predicate, object));
    if (!link.equals(link(subject, predicate, old))) {
      throw new KgclFault(
          "the edge leads to %s, but the move is from %s; these must be the same term"
              .formatted(kgclNames.shown(link.getObject()), old));
    }
    if (link.getPredicate().equals(BROADER) || link.getPredicate().equals(TOP_CONCEPT_OF)) {
      move(subject, old, next, Direction.ANYWHERE);
    } else {
      links.replace(link, checked(link(subject, predicate, next)));
    }
  }

  /** Moves a concept from one place, or without that from its only one, to another. */
  void move(KgclWord subject, @Nullable KgclWord old, KgclWord next, Direction direction) {
    Node concept = kgclNames.ownTerm(subject);
    Optional<Triple> from = old == null ? onlyPlace(concept) : Optional.of(leaving(concept, old));
    Triple to =
        checked(place(concept, next.is("top") ? onlyScheme(concept) : kgclNames.reference(next)));
    from.ifPresent(left -> requireDirection(left, to, direction));
    if (from.isPresent() && from.get().getPredicate().equals(to.getPredicate())) {
      links.replace(from.get(), to);
    } else {
      from.ifPresent(links::delete);
      links.add(to);
    }
    if (to.getPredicate().equals(TOP_CONCEPT_OF)) {
      links.enter(concept, to.getObject());
    } else if (from.isPresent() && from.get().getPredicate().equals(TOP_CONCEPT_OF)) {
      links.enter(concept, from.get().getObject());
    }
  }

  private Triple place(Node concept, Node holder) {
    return Triple.create(concept, links.isScheme(holder) ? TOP_CONCEPT_OF : BROADER, holder);
  }

  private List<Node> places(Node concept) {
    return Stream.of(BROADER, TOP_CONCEPT_OF)
        .flatMap(property -> links.values(concept, property).stream())
        .toList();
  }

  private Optional<Triple> onlyPlace(Node concept) {
    List<Node> places = places(concept);
    if (places.size() > 1) {
      throw new KgclFault(
          "%s stands under %s; say with 'from' which of them it leaves"
              .formatted(kgclNames.shown(concept), kgclNames.list(places)));
    }
    return places.stream().findFirst().map(holder -> written(concept, holder));
  }

  private Triple leaving(Node concept, KgclWord old) {
    Node holder = old.is("top") ? onlyScheme(concept) : kgclNames.term(old);
    List<Node> places = places(concept);
    if (!places.contains(holder)) {
      throw new KgclFault(
          "%s does not stand directly under %s%s"
              .formatted(
                  kgclNames.shown(concept),
                  kgclNames.shown(holder),
                  places.isEmpty() ? "" : ", but under " + kgclNames.list(places)));
    }
    return written(concept, holder);
  }

  /** A file may, in error, write a scheme as a broader concept. */
  private Triple written(Node concept, Node holder) {
    boolean broader = links.values(concept, BROADER).contains(holder);
    return Triple.create(concept, broader ? BROADER : TOP_CONCEPT_OF, holder);
  }

  private Node onlyScheme(Node concept) {
    List<Node> schemes =
        Stream.of(links.values(concept, TOP_CONCEPT_OF), links.schemes(concept))
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElseGet(links.habits()::schemes);
    if (schemes.size() != 1) {
      throw new KgclFault(
          schemes.isEmpty()
              ? "'top' needs a concept scheme, and the file has none; use 'delete edge'"
              : "'top' may mean %s; name the concept scheme in its place"
                  .formatted(kgclNames.list(schemes)));
    }
    return schemes.get(0);
  }

  private void requireDirection(Triple from, Triple to, Direction direction) {
    Triple lower = direction == Direction.DOWN ? to : from;
    Triple upper = direction == Direction.DOWN ? from : to;
    if (direction != Direction.ANYWHERE
        && upper.getPredicate().equals(BROADER)
        && !links.isAtOrAbove(upper.getObject(), lower.getObject())) {
      throw new KgclFault(
          "%s is not below %s; use 'move' for this"
              .formatted(kgclNames.shown(lower.getObject()), kgclNames.shown(upper.getObject())));
    }
  }

  /** A mapping may lead to any IRI. */
  private Triple link(KgclWord subject, KgclWord predicate, KgclWord object) {
    Node relation =
        relation(subject, predicate)
            .orElseThrow(() -> new KgclFault(predicate + " is no link of SKOS"));
    return Triple.create(
        kgclNames.ownTerm(subject),
        relation,
        ConceptLinks.MAPPINGS.contains(relation)
            ? kgclNames.termOrOutsideIri(object)
            : kgclNames.reference(object));
  }

  private Triple checked(Triple link) {
    if (link.getSubject().equals(link.getObject())) {
      throw new KgclFault(kgclNames.shown(link.getSubject()) + " cannot be linked to itself");
    }
    return link;
  }

  private Triple existing(Triple link) {
    if (links.written(link).isEmpty()) {
      List<Node> others = links.values(link.getSubject(), link.getPredicate());
      throw new KgclFault(
          "no %s edge is written from %s to %s%s"
              .formatted(
                  kgclNames.shown(link.getPredicate()),
                  kgclNames.shown(link.getSubject()),
                  kgclNames.shown(link.getObject()),
                  others.isEmpty() ? "" : "; such edges lead to " + kgclNames.list(others)));
    }
    return link;
  }
}
