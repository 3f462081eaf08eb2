package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.ShapeSource;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;

/**
 * Tells when shapes that were compiled to dependencies may judge a knowledge base otherwise than
 * standard SHACL judges its file. The two agree if every shape was compiled whole, and each class
 * and property that a dependency reads has the same members as facts and as written triples.
 */
final class StandardShaclGap {
  private final Kb kb;
  private final WrittenQuads quads;
  private final FactOverlay world;
  private final Set<List<Object>> compared = new HashSet<>();

  private StandardShaclGap(Kb kb) {
    this.kb = kb;
    this.quads = kb.quads();
    this.world = kb.world();
  }

  /** A warning with the first cause that is found, or none if the two agree. */
  static Optional<String> warning(Kb kb) {
    return cause(kb)
        .map("standard SHACL may judge otherwise, because %s; for that, use --shapes"::formatted);
  }

  private static Optional<String> cause(Kb kb) {
    List<Ded> shapes = shapes(kb.deds());
    if (!kb.deds().given().unenforced().isEmpty()
        || shapes.size() < shapes(kb.deds().given()).size()) {
      return Optional.of("parts of the shapes are left out");
    }
    StandardShaclGap gap = new StandardShaclGap(kb);
    return shapes.stream().map(gap::cause).flatMap(Optional::stream).findFirst();
  }

  private static List<Ded> shapes(DedSet set) {
    return set.deds().stream().filter(ded -> ded.source() != null).toList();
  }

  private Optional<String> cause(Ded ded) {
    ShapeSource source = Objects.requireNonNull(ded.source());
    return Optional.ofNullable(source.departure())
        .or(
            () ->
                ConstraintBinder.atoms(ded)
                    .map(atom -> cause(ded, atom))
                    .flatMap(Optional::stream)
                    .findFirst());
  }

  /** The second argument of a type is its class, and that of a link its property. */
  private Optional<String> cause(Ded ded, DedAtom atom) {
    Node named = ConstraintBinder.constant(ded, atom.second()).orElse(null);
    boolean link = atom.relation() == FactRelation.LINK;
    if (named == null) {
      return (link ? seesAllLinks(ded, atom) : seesAllTypes())
          ? Optional.empty()
          : Optional.of("a closed shape sees facts here, and not the written triples");
    }
    if (!compared.add(List.of(atom.relation(), named))) {
      return Optional.empty();
    }
    int term = kb.terms().find(named);
    return link ? linkCause(term, named) : typeCause(term, named);
  }

  private Optional<String> linkCause(int property, Node name) {
    if (!withPredicate(property).allMatch(row -> states(row, FactRelation.LINK))) {
      return Optional.of("the shapes miss triples with <%s> that are no facts".formatted(name));
    }
    return world.facts(FactRelation.LINK, 1, property).intStream().allMatch(kb::isWritten)
        ? Optional.empty()
        : Optional.of("the shapes see links with <%s> that are only implied".formatted(name));
  }

  private Optional<String> typeCause(int type, Node name) {
    IntSet written = writtenInstances(type);
    IntSet here =
        IntOpenHashSet.toSet(
            world
                .facts(FactRelation.TYPE, 1, type)
                .intStream()
                .map(fact -> kb.table().argument(fact, 0)));
    if (!here.containsAll(written)) {
      return Optional.of("the shapes miss instances of <%s> that are no facts".formatted(name));
    }
    return written.size() == here.size()
        ? Optional.empty()
        : Optional.of("the shapes see instances of <%s> that are only implied".formatted(name));
  }

  /** SHACL's instances of a class: those written for it, or for a class written below it. */
  private IntSet writtenInstances(int type) {
    int typeOf = kb.terms().find(BuiltInTerms.TYPE);
    int subClassOf = kb.terms().find(BuiltInTerms.SUB_CLASS_OF);
    IntSet instances = new IntOpenHashSet();
    IntList classes = IntArrayList.of(type);
    IntSet seen = new IntOpenHashSet(classes);
    for (int next = 0; next < classes.size(); next++) {
      for (int row : quads.using(classes.getInt(next)).toArray()) {
        if (quads.object(row) != classes.getInt(next)) {
          continue;
        }
        if (quads.predicate(row) == typeOf) {
          instances.add(quads.subject(row));
        } else if (quads.predicate(row) == subClassOf && seen.add(quads.subject(row))) {
          classes.add(quads.subject(row));
        }
      }
    }
    return instances;
  }

  private boolean seesAllLinks(Ded ded, DedAtom link) {
    int typeOf = kb.terms().find(BuiltInTerms.TYPE);
    return ConstraintBinder.unseenProperty(
                kb,
                ded,
                link,
                row -> quads.predicate(row) != typeOf && !states(row, link.relation()))
            .isEmpty()
        && allWritten(FactRelation.LINK);
  }

  private boolean seesAllTypes() {
    return allWritten(FactRelation.TYPE)
        && withPredicate(kb.terms().find(BuiltInTerms.TYPE))
            .filter(row -> !states(row, FactRelation.TYPE))
            .noneMatch(
                row ->
                    kb.contains(
                        kb.table().find(FactRelation.INDIVIDUAL, quads.subject(row), 0, 0)));
  }

  private boolean allWritten(FactRelation relation) {
    FactTable table = kb.table();
    return !compared.add(List.of(relation))
        || IntStream.range(0, table.size())
            .filter(fact -> table.relation(fact) == relation && kb.contains(fact))
            .allMatch(kb::isWritten);
  }

  private IntStream withPredicate(int property) {
    return quads.using(property).filter(row -> quads.predicate(row) == property);
  }

  private boolean states(int row, FactRelation relation) {
    return kb.fact(row) != FactTable.NONE && kb.table().relation(kb.fact(row)) == relation;
  }
}
