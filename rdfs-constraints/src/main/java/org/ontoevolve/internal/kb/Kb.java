package org.ontoevolve.internal.kb;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.fact.TermProperties;
import org.ontoevolve.internal.inference.Derivations;
import org.ontoevolve.internal.inference.IndexedDeds;
import org.ontoevolve.internal.inference.RuleClosure;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Some quads' written facts, and all that the rules imply. It never changes: a patch gives another
 * knowledge base, which shares the index of this one.
 *
 * <p>One that was indexed whole is <em>flat</em>: every fact of its table holds, the written ones
 * come first, and each other has a recorded derivation. Repairs and findings need that.
 */
public final class Kb {
  /** What a patch changes. The table's absent facts held once, or were only looked at. */
  record Content(
      WrittenQuads quads, TermRoles roles, WrittenFacts written, FactTable table, FactSet absent) {}

  private final DedSet deds;
  private final IndexedDeds theory;
  private final IndexedDeds rules;
  private final Content content;
  private final Lazy<Integer> uncheckedAxioms;
  private final @Nullable Derivations derivations;
  private final List<Triple> context;
  private final @Nullable Kb underOldAxioms;
  private final Set<Ded> newDeds = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Lazy<List<String>> blindSpots = new Lazy<>(() -> ConstraintBinder.blindSpots(this));
  private final Lazy<List<String>> warnings =
      new Lazy<>(
          () ->
              Stream.of(
                      StandardShaclGap.warning(this).stream().toList(),
                      deds().warnings(),
                      blindSpots.get())
                  .flatMap(List::stream)
                  .toList());
  private final Lazy<Document> document = new Lazy<>(() -> quads().document());
  private final Lazy<Kb> flat = new Lazy<>(() -> new Kb(document(), deds()));
  private final Lazy<FileConventions> conventions = new Lazy<>(() -> new FileConventions(this));
  private final Lazy<TermDepths> classDepths =
      new Lazy<>(() -> new TermDepths(world(), FactRelation.SUB_CLASS_OF));
  private final Lazy<TermDepths> propertyDepths =
      new Lazy<>(() -> new TermDepths(world(), FactRelation.SUB_PROPERTY_OF));
  private final List<Lazy<IntList>> termsOfKind =
      Arrays.stream(TermKind.values()).map(kind -> new Lazy<>(() -> collect(kind))).toList();

  public Kb(Document document, DedSet deds) {
    this(document, deds, List.of(), null);
  }

  /** With {@code old}, the dependencies are fitted already, and only its rules are applied. */
  private Kb(Document document, DedSet given, List<Triple> context, @Nullable Kb old) {
    TermDictionary terms = document.terms().extend();
    TermRoles roles = TermRoles.of(document, terms, context, given);
    this.deds = old == null ? ConstraintBinder.fit(given, document, roles, terms) : given;
    this.theory = new IndexedDeds(deds, terms);
    this.rules = theory.only(Ded::rule);
    this.context = context;
    this.underOldAxioms = old;
    if (old != null) {
      Set<Ded> known = new HashSet<>(old.deds.deds());
      deds.deds().stream().filter(ded -> !known.contains(ded)).forEach(newDeds::add);
      // What a lost rule implied may have been all that met a constraint's head.
      if (!new HashSet<>(deds.deds()).containsAll(old.rules.deds())) {
        deds.deds().stream()
            .filter(ded -> !ded.rule() && ded.head().stream().anyMatch(o -> !o.atoms().isEmpty()))
            .forEach(newDeds::add);
      }
    }
    IndexedDeds applied = newDeds.isEmpty() ? rules : rules.only(ded -> !newDeds.contains(ded));
    WrittenQuads quads = new WrittenQuads(document, terms);

    FactTable table = new FactTable();
    WrittenFacts written = new WrittenFacts(quads, roles, table);
    this.derivations =
        RuleClosure.close(applied, table, new TermProperties(terms, roles::isAnnotationProperty));
    this.content = new Content(quads, roles, written, table, new FactSet());
    this.uncheckedAxioms = new Lazy<>(() -> UncheckedAxioms.count(this));
  }

  Kb(Kb before, Content content, WrittenQuads.Step step) {
    this.deds = before.deds;
    this.theory = before.theory;
    this.rules = before.rules;
    this.context = List.of();
    this.underOldAxioms = null;
    this.derivations = null;
    this.content = content;
    this.uncheckedAxioms =
        UncheckedAxioms.mayChange(this, step)
            ? new Lazy<>(() -> UncheckedAxioms.count(this))
            : before.uncheckedAxioms;
  }

  /**
   * The document as it reads beside a change's additions. That is this knowledge base, unless they
   * turn one of its facts into a carried triple, as making an individual a class does to its links.
   */
  public Kb readWith(List<Triple> additions) {
    WrittenQuads quads = quads();
    TermRoles extended = roles().with(additions, terms().extend());
    for (int term : extended.recast().toIntArray()) {
      if (term < terms().size()
          && IntStream.concat(quads.about(term), quads.using(term))
              .anyMatch(row -> fact(row) != FactTable.NONE && !extended.statesFact(quads, row))) {
        return new Kb(document(), deds, additions, null);
      }
    }
    return this;
  }

  /**
   * The same quads under the axioms that a patch would leave. What only a deleted axiom implied is
   * gone. A new one has had no effect yet: its violations are for the change to mend.
   */
  public Kb underAxiomsAfter(Patch patch) {
    Document after = document().apply(patch);
    TermDictionary terms = after.terms().extend();
    DedSet next =
        ConstraintBinder.fit(deds, after, TermRoles.of(after, terms, List.of(), deds), terms);
    return next.deds().equals(deds.deds()) ? this : new Kb(document(), next, context, this);
  }

  /** The knowledge base that {@link #underAxiomsAfter} made this one from, or else this one. */
  public Kb underOwnAxioms() {
    return underOldAxioms == null ? this : underOldAxioms;
  }

  public boolean hasNewAxioms() {
    return !newDeds.isEmpty();
  }

  /** Whether a dependency comes with the change, so that the facts need not keep it yet. */
  public boolean isNew(Ded ded) {
    return newDeds.contains(ded);
  }

  /** How often a constraint would apply to the carried triples of a property, were they facts. */
  public int blindSpotCount() {
    return blindSpots.get().size();
  }

  /** Whether standard SHACL may differ; and the axioms and shapes that are not enforced in full. */
  public List<String> warnings() {
    return warnings.get();
  }

  /**
   * How many logical OWL axioms the profile does not check: all beyond the facts, less those that
   * the profile {@code owl} enforces in full. A patch that touches no axiom hands the count on.
   */
  public int uncheckedAxioms() {
    return uncheckedAxioms.get();
  }

  /** This knowledge base after a patch. A small one costs what it reaches, as a rule. */
  public Kb apply(Patch patch) {
    return KbUpdate.of(this, patch).kb();
  }

  public boolean isFlat() {
    return derivations != null;
  }

  /** The same knowledge base, flat. Its facts, rows and terms may have other numbers. */
  public Kb flat() {
    return isFlat() ? this : flat.get();
  }

  /** Whether the roles of the terms come from the quads alone; see {@link #readWith}. */
  public boolean isReadAlone() {
    return context.isEmpty() && underOldAxioms == null;
  }

  Content content() {
    return content;
  }

  public WrittenQuads quads() {
    return content.quads();
  }

  /** The quads as a document, for work on all of them. Only a flat one shares its numbers. */
  public Document document() {
    return document.get();
  }

  public DedSet deds() {
    return deds;
  }

  /** The terms of the quads, and the constants of the dependencies. */
  public TermDictionary terms() {
    return quads().terms();
  }

  public IndexedDeds theory() {
    return theory;
  }

  /** The part of the theory that implies facts. */
  public IndexedDeds rules() {
    return rules;
  }

  public TermRoles roles() {
    return content.roles();
  }

  public FactTable table() {
    return content.table();
  }

  /** How each implied fact of a flat knowledge base was derived. */
  public Derivations derivations() {
    return Objects.requireNonNull(derivations, "the knowledge base is not flat");
  }

  /** How many facts a flat knowledge base writes. */
  public int writtenCount() {
    if (!isFlat()) {
      throw new IllegalStateException("the knowledge base is not flat");
    }
    return content.written().countInDocument();
  }

  public FileConventions conventions() {
    return conventions.get();
  }

  /** A new view of the facts, for reading. */
  public FactOverlay world() {
    return world(table(), new TermProperties(terms(), roles()::isAnnotationProperty));
  }

  /** A new world of these facts, over an extension of the table and the terms. */
  public FactOverlay world(FactTable extended, TermProperties lexicon) {
    return new FactOverlay(extended, lexicon, table().size(), content.absent());
  }

  /** Whether a fact of this table, or of an extension of it, belongs to the knowledge base. */
  public boolean contains(int fact) {
    return fact >= 0 && fact < table().size() && !content.absent().contains(fact);
  }

  public boolean isWritten(int fact) {
    return content.written().isWritten(fact);
  }

  /** The fact that a row states, or {@link FactTable#NONE} if the row is carried. */
  public int fact(int row) {
    return content.written().fact(row);
  }

  /** The rows that state a fact, ascending. */
  public IntList rows(int fact) {
    return content.written().rows(fact);
  }

  /** A term's depth in the hierarchy of its kind; 0 for individuals and new terms. */
  public int depth(TermKind kind, int term) {
    return switch (kind) {
      case CLASS -> classDepths.get().of(term);
      case PROPERTY -> propertyDepths.get().of(term);
      case INDIVIDUAL -> 0;
    };
  }

  /** The terms that stand in a position of a kind, ascending. */
  @SuppressWarnings("EnumOrdinal")
  public IntList terms(TermKind kind) {
    return termsOfKind.get(kind.ordinal()).get();
  }

  private IntList collect(TermKind kind) {
    FactTable table = table();
    BitSet found = new BitSet();
    for (int fact = 0; fact < table.size(); fact++) {
      FactRelation relation = table.relation(fact);
      for (int position = 0; position < relation.arity(); position++) {
        if (relation.kind(position) == kind && contains(fact)) {
          found.set(table.argument(fact, position));
        }
      }
    }
    return IntList.of(found.stream().toArray());
  }
}
