package org.ontoevolve.internal.kb;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdf;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;

/** The vocabulary that states facts, in both directions. */
public final class FactTriples {
  private static final Node CLASS = rdfs("Class");
  private static final Node PROPERTY = rdf("Property");
  private static final Node RESOURCE = rdfs("Resource");

  private static final Map<Node, FactRelation> PREDICATES =
      Map.of(
          BuiltInTerms.TYPE, FactRelation.TYPE,
          BuiltInTerms.SUB_CLASS_OF, FactRelation.SUB_CLASS_OF,
          BuiltInTerms.SUB_PROPERTY_OF, FactRelation.SUB_PROPERTY_OF,
          BuiltInTerms.DOMAIN, FactRelation.DOMAIN,
          BuiltInTerms.RANGE, FactRelation.RANGE);

  private static final Map<Node, FactRelation> DECLARATIONS =
      Map.ofEntries(
          Map.entry(CLASS, FactRelation.CLASS),
          Map.entry(owl("Class"), FactRelation.CLASS),
          Map.entry(PROPERTY, FactRelation.PROPERTY),
          Map.entry(owl("ObjectProperty"), FactRelation.PROPERTY),
          Map.entry(owl("DatatypeProperty"), FactRelation.PROPERTY),
          Map.entry(RESOURCE, FactRelation.INDIVIDUAL),
          Map.entry(owl("NamedIndividual"), FactRelation.INDIVIDUAL));

  private static final Set<Node> CHARACTERISTICS =
      Set.of(
          owl("FunctionalProperty"),
          owl("InverseFunctionalProperty"),
          owl("TransitiveProperty"),
          owl("SymmetricProperty"),
          owl("AsymmetricProperty"),
          owl("ReflexiveProperty"),
          owl("IrreflexiveProperty"));

  private FactTriples() {}

  /** The relation, other than a link, that a predicate and object spell; null if there is none. */
  public static @Nullable FactRelation relation(Node predicate, Node object) {
    FactRelation relation = PREDICATES.get(predicate);
    if (relation != FactRelation.TYPE
        || !BuiltInTerms.isBuiltIn(object)
        || object.equals(BuiltInTerms.THING)) {
      return relation;
    }
    return CHARACTERISTICS.contains(object) ? FactRelation.PROPERTY : DECLARATIONS.get(object);
  }

  /** Whether the triple declares its subject as a class, a property or an individual. */
  public static boolean isDeclaration(Triple triple) {
    FactRelation relation = relation(triple.getPredicate(), triple.getObject());
    return relation != null && relation.isDeclaration();
  }

  /** Whether a predicate is one of the schema's, or could be that of a link. */
  public static boolean statesFacts(Node predicate) {
    return PREDICATES.containsKey(predicate) || !BuiltInTerms.isBuiltIn(predicate);
  }

  /** The triple, or if it is a declaration, that in the words of RDF Schema. */
  public static Triple inRdfs(Triple triple) {
    FactRelation relation = relation(triple.getPredicate(), triple.getObject());
    return relation != null && relation.isDeclaration()
        ? declaration(triple.getSubject(), relation.kind(0))
        : triple;
  }

  private static Triple declaration(Node term, TermKind kind) {
    return Triple.create(
        term,
        BuiltInTerms.TYPE,
        switch (kind) {
          case CLASS -> CLASS;
          case PROPERTY -> PROPERTY;
          case INDIVIDUAL -> RESOURCE;
        });
  }

  /** Whether the triple gives a property an OWL characteristic, such as being functional. */
  public static boolean isCharacteristic(Triple triple) {
    return triple.getPredicate().equals(BuiltInTerms.TYPE)
        && CHARACTERISTICS.contains(triple.getObject());
  }

  /** A fact as a triple, with declarations in the words of RDF Schema. */
  public static Triple triple(FactOverlay world, int fact) {
    FactTable table = world.table();
    Node first = world.lexicon().node(table.argument(fact, 0));
    Node second = world.lexicon().node(table.argument(fact, 1));
    return switch (table.relation(fact)) {
      case CLASS, PROPERTY, INDIVIDUAL -> declaration(first, table.relation(fact).kind(0));
      case SUB_CLASS_OF -> Triple.create(first, BuiltInTerms.SUB_CLASS_OF, second);
      case SUB_PROPERTY_OF -> Triple.create(first, BuiltInTerms.SUB_PROPERTY_OF, second);
      case DOMAIN -> Triple.create(first, BuiltInTerms.DOMAIN, second);
      case RANGE -> Triple.create(first, BuiltInTerms.RANGE, second);
      case TYPE -> Triple.create(first, BuiltInTerms.TYPE, second);
      case LINK -> Triple.create(first, second, world.lexicon().node(table.argument(fact, 2)));
    };
  }

  /** Whether the fact's triple would be read back as that fact. */
  public static boolean isWritable(FactOverlay world, int fact) {
    FactTable table = world.table();
    return switch (table.relation(fact)) {
      case SUB_CLASS_OF -> table.argument(fact, 0) != table.argument(fact, 1);
      case TYPE ->
          relation(BuiltInTerms.TYPE, world.lexicon().node(table.argument(fact, 1)))
              == FactRelation.TYPE;
      default -> true;
    };
  }
}
