package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.axiom.EntityKinds;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * Reads expressions in Manchester syntax whose names are KGCL's, into triples that are not yet
 * written. Unlike the OWL API's parser it needs no declarations, which absent imports would hold.
 */
final class KgclExpressionParser {
  private static final int MAX_DEPTH = 50;
  private static final String[] RESTRICTING = {
    "some", "only", "value", "Self", "min", "max", "exactly"
  };
  private static final Map<String, String> FACETS =
      Map.of(">=", "minInclusive", ">", "minExclusive", "<=", "maxInclusive", "<", "maxExclusive");

  private final KgclWorkspace workspace;
  private final KgclNames kgclNames;
  private final WordCursor words;
  private final EntityKinds kinds;
  private final List<Triple> parts = new ArrayList<>();
  private int depth;

  KgclExpressionParser(KgclWorkspace workspace, KgclNames kgclNames, WordCursor words) {
    this.workspace = workspace;
    this.kgclNames = kgclNames;
    this.words = words;
    this.kinds = new EntityKinds(TripleLookup.matching(workspace::find));
  }

  /** The triples of the blank nodes that were read so far. */
  List<Triple> parts() {
    return parts;
  }

  /** A class expression or a data range. */
  Node expression() {
    return joined("unionOf", several(() -> joined("intersectionOf", conjuncts()), "or"));
  }

  private List<Node> conjuncts() {
    return several(this::primary, "and", "that");
  }

  /** One or more of something, with a keyword between them. */
  List<Node> several(Supplier<Node> one, String... separators) {
    List<Node> all = new ArrayList<>();
    do {
      all.add(one.get());
    } while (words.skip(separators));
    return all;
  }

  private Node joined(String operator, List<Node> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : with(typed(isData(operands.get(0))), owl(operator), list(operands));
  }

  private Node primary() {
    if (++depth > MAX_DEPTH) {
      throw new KgclFault("the expression is nested more than " + MAX_DEPTH + " deep");
    }
    Node node;
    if (words.skip("not")) {
      Node operand = primary();
      boolean data = isData(operand);
      node = with(typed(data), owl(data ? "datatypeComplementOf" : "complementOf"), operand);
    } else if (words.skip("(")) {
      node = expression();
      words.expect(")");
    } else if (words.skip("{")) {
      List<Node> members = several(() -> value(false), ",");
      words.expect("}");
      node = with(typed(members.get(0).isLiteral()), owl("oneOf"), list(members));
    } else if (words.sees(0, "inverse") || words.sees(1, RESTRICTING)) {
      node = restriction();
    } else {
      node = named();
    }
    depth--;
    return node;
  }

  private Node named() {
    Node term = kgclNames.reference(words.take("a class"));
    if (workspace.isProperty(term) && !workspace.isClass(term)) {
      throw words.unexpected(
          "'some', 'only' or the like after the relation " + kgclNames.name(term));
    }
    if (!words.skip("[")) {
      return term;
    }
    List<Node> facets = several(this::facet, ",");
    words.expect("]");
    return with(with(typed(true), owl("onDatatype"), term), owl("withRestrictions"), list(facets));
  }

  private Node facet() {
    String name = words.take("a facet such as >=").text();
    if (!FACETS.containsKey(name) && !name.matches("length|m(in|ax)Length|pattern")) {
      throw new KgclFault("expected a facet such as >= or pattern, but found '" + name + "'");
    }
    Node facet = NodeFactory.createURI(XSD.NS + FACETS.getOrDefault(name, name));
    return with(NodeFactory.createBlankNode(), facet, value(true));
  }

  /** A relation, or the inverse of one. */
  Node property() {
    if (!words.skip("inverse")) {
      return relation();
    }
    boolean bracketed = words.skip("(");
    Node inverse = with(NodeFactory.createBlankNode(), OwlTerms.INVERSE_OF, relation());
    if (bracketed) {
      words.expect(")");
    }
    return inverse;
  }

  private Node relation() {
    Node term = kgclNames.reference(words.take("a relation"));
    if (workspace.isClass(term) && !workspace.isProperty(term)) {
      throw new KgclFault(kgclNames.name(term) + " is a class, but a relation is needed here");
    }
    return term;
  }

  private Node restriction() {
    Node property = property();
    if (workspace.isAnnotationProperty(property)
        && !workspace.has(property, BuiltInTerms.TYPE, owl("ObjectProperty"))) {
      throw new KgclFault(
          kgclNames.name(property) + " is an annotation property, which no expression can use");
    }
    Node node = with(blank(OwlTerms.RESTRICTION), OwlTerms.ON_PROPERTY, property);
    if (!words.sees(0, RESTRICTING)) {
      throw words.unexpected("'some', 'only' or the like");
    }
    return switch (words.take("a restriction").text().toLowerCase(Locale.ROOT)) {
      case "some" -> with(node, OwlTerms.SOME_VALUES_FROM, primary());
      case "only" -> with(node, owl("allValuesFrom"), primary());
      case "value" ->
          with(
              node,
              owl("hasValue"),
              value(workspace.has(property, BuiltInTerms.TYPE, owl("DatatypeProperty"))));
      case "self" ->
          with(node, owl("hasSelf"), NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean));
      case "min" -> cardinality(node, "minCardinality", "minQualifiedCardinality");
      case "max" -> cardinality(node, "maxCardinality", "maxQualifiedCardinality");
      default -> cardinality(node, "cardinality", "qualifiedCardinality");
    };
  }

  private Node cardinality(Node node, String plain, String qualified) {
    if (!words.peek("a number").text().matches("\\d{1,9}")) {
      throw words.unexpected("a number");
    }
    Node count =
        NodeFactory.createLiteralDT(
            words.take("a number").text(), XSDDatatype.XSDnonNegativeInteger);
    boolean ends =
        words.atEnd()
            || words.sees(0, ")", ",", "and", "or", "that", "to", "with", "from")
            || KgclAxiomParser.seesKeyword(words, 0);
    Node filler = ends ? OwlTerms.THING : primary();
    return filler.equals(OwlTerms.THING)
        ? with(node, owl(plain), count)
        : with(
            with(node, owl(qualified), count),
            owl(isData(filler) ? "onDataRange" : "onClass"),
            filler);
  }

  /** An individual or a literal. A quoted text is a label if some term has it. */
  private Node value(boolean isLiteral) {
    KgclWord word = words.take("a value");
    boolean isText =
        word.quoted()
            && (isLiteral || !word.datatype().isEmpty() || workspace.labelled(word).isEmpty());
    if (isText && !isLiteral && word.datatype().isEmpty() && word.language().isEmpty()) {
      throw new KgclFault(
          "no term has the label " + word + "; if it is a text, add ^^xsd:string to it");
    }
    return isText
        ? kgclNames.literal(word, null)
        : KgclNames.bareLiteral(word).orElseGet(() -> kgclNames.reference(word));
  }

  private boolean isData(Node node) {
    return node.isBlank()
        ? parts.contains(Triple.create(node, BuiltInTerms.TYPE, rdfs("Datatype")))
        : kinds.isDatatype(node);
  }

  Node list(List<Node> members) {
    Node rest = OwlTerms.NIL;
    for (int at = members.size() - 1; at >= 0; at--) {
      Node cell = with(NodeFactory.createBlankNode(), OwlTerms.FIRST, members.get(at));
      rest = with(cell, OwlTerms.REST, rest);
    }
    return rest;
  }

  private Node typed(boolean data) {
    return blank(data ? rdfs("Datatype") : owl("Class"));
  }

  private Node blank(Node type) {
    return with(NodeFactory.createBlankNode(), BuiltInTerms.TYPE, type);
  }

  Node with(Node subject, Node predicate, Node object) {
    parts.add(Triple.create(subject, predicate, object));
    return subject;
  }
}
