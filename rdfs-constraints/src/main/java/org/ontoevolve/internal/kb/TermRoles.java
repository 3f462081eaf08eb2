package org.ontoevolve.internal.kb;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;

/** What each term is used as, which decides whether a triple states a fact or is only carried. */
public final class TermRoles {
  private static final int STRUCTURE = 1;
  private static final int SCHEMA = 2;
  private static final int ANNOTATION = 4;
  private static final int INHERITED = -1;

  private static final Node ANNOTATION_PROPERTY = owl("AnnotationProperty");
  private static final Node ONTOLOGY = owl("Ontology");

  private static final Set<Node> STRUCTURE_TYPES =
      Set.of(
          rdf("List"),
          rdfs("Datatype"),
          owl("Class"),
          owl("Restriction"),
          owl("DataRange"),
          owl("Axiom"),
          owl("Annotation"),
          owl("AllDifferent"),
          owl("AllDisjointClasses"),
          owl("AllDisjointProperties"),
          owl("NegativePropertyAssertion"));

  private static final Set<Node> STRUCTURE_PREDICATES =
      Set.of(
          BuiltInTerms.FIRST,
          BuiltInTerms.REST,
          owl("onProperty"),
          owl("onProperties"),
          owl("unionOf"),
          owl("intersectionOf"),
          owl("complementOf"),
          owl("datatypeComplementOf"),
          owl("oneOf"),
          owl("inverseOf"),
          owl("onDatatype"),
          owl("members"),
          owl("distinctMembers"),
          owl("annotatedSource"),
          owl("sourceIndividual"));

  private final @Nullable TermRoles parent;
  private final TermDictionary terms;
  private final Int2IntOpenHashMap flags = new Int2IntOpenHashMap();

  private final boolean carriesLinks;

  private TermRoles(TermRoles parent, TermDictionary terms) {
    this(parent, terms, parent.carriesLinks);
  }

  private TermRoles(@Nullable TermRoles parent, TermDictionary terms, boolean carriesLinks) {
    this.carriesLinks = carriesLinks;
    this.parent = parent;
    this.terms = terms;
    flags.defaultReturnValue(INHERITED);
  }

  /** The roles in a document together with further triples, whose terms are added. */
  static TermRoles of(Document document, TermDictionary terms, List<Triple> further, DedSet deds) {
    TermRoles roles = new TermRoles(null, terms, deds.given().judgesStatements());
    for (int row = 0; row < document.size(); row++) {
      roles.noteStructure(document.subject(row), document.predicate(row), document.object(row));
    }
    roles.note(further);
    for (int row = 0; row < document.size(); row++) {
      roles.noteSchema(document.subject(row), document.predicate(row), document.object(row));
    }
    return roles;
  }

  /** These roles together with a change's additions, over an extension of the terms. */
  public TermRoles with(List<Triple> additions, TermDictionary extended) {
    TermRoles roles = new TermRoles(this, extended);
    roles.note(additions);
    return roles;
  }

  /**
   * The roles after a patch. They are right unless a term with older rows becomes a structure, or
   * stops being one.
   */
  TermRoles after(WrittenQuads.Step step) {
    WrittenQuads quads = step.quads();
    TermRoles next = new TermRoles(parent == null ? this : parent, quads.terms());
    if (parent != null) {
      next.flags.putAll(flags);
    }
    IntList rows = new IntArrayList(step.appended());
    for (int term : step.terms().toIntArray()) {
      if (roles(term) != 0) {
        next.flags.put(term, 0);
        quads.about(term).forEach(rows::add);
      }
    }
    rows.forEach(
        row -> next.noteStructure(quads.subject(row), quads.predicate(row), quads.object(row)));
    rows.forEach(
        row -> next.noteSchema(quads.subject(row), quads.predicate(row), quads.object(row)));
    for (int term : step.terms().toIntArray()) {
      if (has(term, SCHEMA) && !next.has(term, SCHEMA) && next.isUsedAsSchema(quads, term)) {
        next.give(term, SCHEMA);
      }
    }
    return next;
  }

  private boolean isUsedAsSchema(WrittenQuads quads, int term) {
    return isBuiltIn(term)
        || quads
            .using(term)
            .anyMatch(
                row ->
                    quads.predicate(row) == term
                        || makesObjectSchema(
                            schemaRelation(quads.subject(row), quads.predicate(row), term), term));
  }

  private boolean makesObjectSchema(@Nullable FactRelation relation, int object) {
    return relation != null && !relation.isDeclaration() && !terms.node(object).isLiteral();
  }

  /** Whether the term has a role here that it lacks there. */
  boolean exceeds(TermRoles other, int term) {
    return (roles(term) & ~other.roles(term)) != 0;
  }

  boolean agreesWith(TermRoles other, int term) {
    return roles(term) == other.roles(term);
  }

  boolean statesFact(WrittenQuads quads, int row) {
    return relation(quads.subject(row), quads.predicate(row), quads.object(row)) != null;
  }

  boolean isCarried(int subject, int predicate, int object) {
    return relation(subject, predicate, object) == null;
  }

  /** The terms that have a role here which they lack in the roles that these extend. */
  IntSet recast() {
    return flags.keySet();
  }

  /** Whether the term is a blank node of a restriction, class expression, list, axiom or rule. */
  public boolean isStructure(int term) {
    return has(term, STRUCTURE);
  }

  /** Whether no link is a fact, as in an index of data that only shapes judge. */
  public boolean carriesLinks() {
    return carriesLinks;
  }

  public boolean isAnnotationProperty(int term) {
    return has(term, ANNOTATION);
  }

  /** The number of the fact that a triple states, or {@link FactTable#NONE} if it is carried. */
  public int fact(FactTable table, int subject, int predicate, int object) {
    FactRelation relation = relation(subject, predicate, object);
    if (relation == null) {
      return FactTable.NONE;
    }
    return switch (relation.arity()) {
      case 1 -> table.intern(relation, subject, 0, 0);
      case 2 -> table.intern(relation, subject, object, 0);
      default -> table.intern(relation, subject, predicate, object);
    };
  }

  /** The kind of fact that a triple states, or null if it is carried. */
  private @Nullable FactRelation relation(int subject, int predicate, int object) {
    FactRelation relation = schemaRelation(subject, predicate, object);
    if (relation != null) {
      return relation.isDeclaration() && isBuiltIn(subject) ? null : relation;
    }
    return carriesLinks
            || isBuiltIn(predicate)
            || has(predicate, ANNOTATION)
            || !isIndividualOrLiteral(subject)
            || !isIndividualOrLiteral(object)
        ? null
        : FactRelation.LINK;
  }

  boolean isIndividualOrLiteral(int term) {
    return !has(term, STRUCTURE | SCHEMA) && !isBuiltIn(term);
  }

  private @Nullable FactRelation schemaRelation(int subject, int predicate, int object) {
    FactRelation relation = FactTriples.relation(terms.node(predicate), terms.node(object));
    return relation == null
            || isStructure(subject)
            || isStructure(object)
            || (relation == FactRelation.SUB_CLASS_OF && subject == object)
        ? null
        : relation;
  }

  private void note(List<Triple> triples) {
    for (Triple triple : triples) {
      noteStructure(id(triple.getSubject()), id(triple.getPredicate()), id(triple.getObject()));
    }
    for (Triple triple : triples) {
      noteSchema(id(triple.getSubject()), id(triple.getPredicate()), id(triple.getObject()));
    }
  }

  private int id(Node term) {
    return terms.intern(term);
  }

  private void noteStructure(int subject, int predicate, int object) {
    if (terms.node(subject).isBlank()) {
      Node verb = terms.node(predicate);
      if (STRUCTURE_PREDICATES.contains(verb)
          || verb.getURI().startsWith(BuiltInTerms.XSD)
          || OwlTerms.builtInName(verb).startsWith("swrl:")
          || (verb.equals(BuiltInTerms.TYPE) && STRUCTURE_TYPES.contains(terms.node(object)))) {
        give(subject, STRUCTURE);
      }
    }
  }

  private void noteSchema(int subject, int predicate, int object) {
    give(predicate, SCHEMA);
    FactRelation relation = schemaRelation(subject, predicate, object);
    if (relation != null) {
      if (relation.kind(0) != TermKind.INDIVIDUAL) {
        give(subject, SCHEMA);
      }
      if (makesObjectSchema(relation, object)) {
        give(object, SCHEMA);
      }
    } else if (terms.node(predicate).equals(BuiltInTerms.TYPE)) {
      if (terms.node(object).equals(ANNOTATION_PROPERTY)) {
        give(subject, SCHEMA | ANNOTATION);
      } else if (terms.node(object).equals(ONTOLOGY)) {
        give(subject, SCHEMA);
      }
    }
  }

  private boolean isBuiltIn(int term) {
    return BuiltInTerms.isBuiltIn(terms.node(term));
  }

  private int roles(int term) {
    int own = flags.get(term);
    if (own != INHERITED) {
      return own;
    }
    return parent == null ? 0 : parent.roles(term);
  }

  private boolean has(int term, int anyOf) {
    return (roles(term) & anyOf) != 0;
  }

  private void give(int term, int more) {
    int known = roles(term);
    if ((known | more) != known) {
      flags.put(term, known | more);
    }
  }
}
