package org.ontoevolve.internal.dllite;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.ClassExpression;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.ValueRange;
import org.ontoevolve.internal.ded.SourceGraph;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.time.Deadline;

/** Finds the axioms among a document's triples, and notes those that DL-Lite_FR cannot express. */
final class TBoxReader {
  private final Document document;
  private final SourceGraph graph;
  private final TBox tbox;
  private final AxiomDecoder decoder;
  private final ExpressionTranslator expressions;

  private TBoxReader(Document document, TBox tbox) {
    this.document = document;
    this.graph = new SourceGraph(document);
    this.tbox = tbox;
    this.decoder = new AxiomDecoder(graph);
    this.expressions = new ExpressionTranslator(tbox);
  }

  static TBox read(List<Document> documents, Deadline deadline) {
    TBox tbox = new TBox();
    List<TBoxReader> readers = documents.stream().map(each -> new TBoxReader(each, tbox)).toList();
    readers.forEach(TBoxReader::declareAnnotations);
    Set<Triple> seen = new HashSet<>();
    for (TBoxReader reader : readers) {
      for (Triple triple : reader.candidates()) {
        deadline.check();
        if (seen.add(triple)) {
          reader.add(new TBoxAxiom(reader.graph, triple));
        }
      }
    }
    noteSpecialisedFunctions(tbox);
    return tbox;
  }

  private void declareAnnotations() {
    int type = document.terms().find(BuiltInTerms.TYPE);
    int annotation = document.terms().find(owl("AnnotationProperty"));
    for (int row = 0; annotation != TermDictionary.NONE && row < document.size(); row++) {
      if (document.object(row) == annotation && document.predicate(row) == type) {
        tbox.declareAnnotation(document.terms().node(document.subject(row)));
      }
    }
  }

  /** The triples that may be axioms. Each predicate and class is looked at once. */
  private List<Triple> candidates() {
    TermDictionary terms = document.terms();
    int type = terms.find(BuiltInTerms.TYPE);
    BitSet known = new BitSet();
    BitSet telling = new BitSet();
    List<Triple> triples = new ArrayList<>();
    for (int row = 0; row < document.size(); row++) {
      int key =
          document.predicate(row) == type
              ? 2 * document.object(row) + 1
              : 2 * document.predicate(row);
      if (!known.get(key)) {
        known.set(key);
        telling.set(key, OwlTerms.mayStateLogicalAxiom(document.quad(row).asTriple()));
      }
      if (telling.get(key) && !buildsBlankExpression(row)) {
        triples.add(document.quad(row).asTriple());
      }
    }
    return triples;
  }

  private boolean buildsBlankExpression(int row) {
    return document.terms().node(document.subject(row)).isBlank()
        && OwlTerms.buildsExpression(document.terms().node(document.predicate(row)));
  }

  private void add(TBoxAxiom axiom) {
    int before = tbox.size();
    boolean whole = addAboutClasses(decoder.axiom(axiom.triple()), axiom);
    boolean used = tbox.size() > before;
    if (used) {
      tbox.axioms().add(axiom);
    }
    if (!whole) {
      tbox.note(new InexpressibleAxiom(axiom, used));
    }
  }

  /** Adds what an axiom says, and tells whether that was all of it. */
  private boolean addAboutClasses(OwlAxiom said, TBoxAxiom axiom) {
    InclusionSplitter inclusions = new InclusionSplitter(tbox, axiom);
    if (said instanceof OwlAxiom.SubClassOf it) {
      return inclusions.include(concept(it.sub()), concept(it.sup()));
    } else if (said instanceof OwlAxiom.EquivalentClasses it) {
      return inclusions.equate(concept(it.left()), concept(it.right()));
    } else if (said instanceof OwlAxiom.DisjointClasses it) {
      List<DlLiteExpression> members = expressions.concepts(it.members());
      return axiom.triple().getPredicate().equals(BuiltInTerms.TYPE)
          ? inclusions.separate(members)
          : inclusions.include(members.get(0), new DlLiteExpression.Not(members.get(1)));
    } else if (said instanceof OwlAxiom.DisjointUnion it) {
      boolean disjoint =
          inclusions.separate(expressions.concepts(it.parts().stream().distinct().toList()));
      return inclusions.equate(
              concept(it.whole()), concept(new ClassExpression.UnionOf(it.parts())))
          && disjoint;
    } else if (said instanceof OwlAxiom.PropertyDomain it) {
      return withRole(it.property(), role -> bound(role, it.domain(), inclusions));
    } else if (said instanceof OwlAxiom.PropertyRange it) {
      return isDatatype(axiom.triple().getObject())
          || withRole(it.property(), role -> bound(role.inverse(), it.range(), inclusions));
    }
    return addAboutRoles(said, axiom);
  }

  private boolean addAboutRoles(OwlAxiom said, TBoxAxiom axiom) {
    if (said instanceof OwlAxiom.SubPropertyOf it) {
      return withRoles(it.sub(), it.sup(), (sub, sup) -> include(sub, sup, axiom));
    } else if (said instanceof OwlAxiom.EquivalentProperties it) {
      return withRoles(it.left(), it.right(), (one, other) -> equate(one, other, axiom));
    } else if (said instanceof OwlAxiom.InverseProperties it) {
      return withRoles(it.left(), it.right(), (one, other) -> equate(one, other.inverse(), axiom));
    } else if (said instanceof OwlAxiom.DisjointProperties it) {
      return axiom.triple().getPredicate().equals(BuiltInTerms.TYPE)
          ? separateRoles(it.members(), axiom)
          : withRoles(
              it.members().get(0),
              it.members().get(1),
              (one, other) -> separate(List.of(one, other), axiom));
    } else if (said instanceof OwlAxiom.PropertyCharacteristic it) {
      return switch (it.trait()) {
        case FUNCTIONAL -> withRole(it.property(), role -> functional(role, axiom));
        case INVERSE_FUNCTIONAL ->
            withRole(it.property(), role -> functional(role.inverse(), axiom));
        case SYMMETRIC -> withRole(it.property(), role -> include(role, role.inverse(), axiom));
        case ASYMMETRIC ->
            withRole(it.property(), role -> separate(List.of(role, role.inverse()), axiom));
        case TRANSITIVE, REFLEXIVE, IRREFLEXIVE -> false;
      };
    }
    // Distinct names are distinct things in DL-Lite.
    return said instanceof OwlAxiom.DifferentIndividuals
        || (said instanceof OwlAxiom.SameIndividual same && same.left().equals(same.right()));
  }

  private DlLiteExpression concept(ValueRange range) {
    return expressions.concept(range);
  }

  private boolean bound(TBoxVertex role, ValueRange range, InclusionSplitter inclusions) {
    return inclusions.include(new DlLiteExpression.Basic(role.some()), concept(range));
  }

  private boolean isDatatype(Node term) {
    return term.isURI()
        && (term.getURI().startsWith(BuiltInTerms.RDF) || new EntityKinds(graph).isDatatype(term));
  }

  /** An axiom about a built-in or annotation property says nothing of assertions. */
  private boolean withRole(PropertyExpression property, Predicate<TBoxVertex> add) {
    return expressions
        .role(property)
        .map(add::test)
        .orElseGet(
            () ->
                property instanceof PropertyExpression.NamedProperty named
                    && !OwlTerms.builtInName(named.iri()).startsWith("owl:bottom"));
  }

  private boolean withRoles(
      PropertyExpression one, PropertyExpression other, BiPredicate<TBoxVertex, TBoxVertex> add) {
    return withRole(one, left -> withRole(other, right -> add.test(left, right)));
  }

  private boolean separateRoles(List<PropertyExpression> members, TBoxAxiom axiom) {
    List<TBoxVertex> roles =
        members.stream().flatMap(each -> expressions.role(each).stream()).toList();
    return separate(roles, axiom) && roles.size() == members.size();
  }

  private boolean separate(List<TBoxVertex> roles, TBoxAxiom axiom) {
    tbox.exclude(NegativeAxiom.Kind.ROLES, roles.stream().map(List::of).toList(), axiom);
    return true;
  }

  private boolean functional(TBoxVertex role, TBoxAxiom axiom) {
    tbox.exclude(NegativeAxiom.Kind.FUNCTIONAL, List.of(List.of(role)), axiom);
    return true;
  }

  private boolean include(TBoxVertex sub, TBoxVertex sup, TBoxAxiom axiom) {
    tbox.include(sub, sup, axiom);
    return true;
  }

  private boolean equate(TBoxVertex one, TBoxVertex other, TBoxAxiom axiom) {
    return include(one, other, axiom) && include(other, one, axiom);
  }

  /**
   * DL-Lite_FR allows no role under a functional one, though another name for it does no harm. Such
   * a role is still held to one named value.
   */
  private static void noteSpecialisedFunctions(TBox tbox) {
    for (NegativeAxiom exclusion : tbox.exclusions()) {
      if (exclusion.kind() == NegativeAxiom.Kind.FUNCTIONAL) {
        TBoxVertex role = exclusion.seats().get(0).member();
        boolean specialised =
            role.ancestors().stream()
                .filter(synonym -> synonym.ancestors().contains(role))
                .flatMap(synonym -> synonym.below.stream())
                .anyMatch(edge -> !role.ancestors().contains(edge.sub()));
        if (specialised) {
          tbox.note(new InexpressibleAxiom(exclusion.axiom(), true));
        }
      }
    }
  }
}
