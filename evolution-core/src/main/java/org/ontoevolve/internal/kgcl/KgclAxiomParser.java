package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;

/** Reads one axiom in Manchester syntax, such as {@code petal SubClassOf part_of some flower}. */
record KgclAxiomParser(KgclWorkspace workspace, KgclNames kgclNames) {
  static final Node EQUIVALENT_CLASS = owl("equivalentClass");
  static final Node ALL_DISJOINT = owl("AllDisjointClasses");
  static final Node CHAIN = owl("propertyChainAxiom");

  private static final String[] OF_CLASSES =
      spellings("SubClassOf", "EquivalentTo", "DisjointWith", "DisjointUnionOf", "HasKey");
  private static final String[] OF_PROPERTIES =
      spellings(
          "SubPropertyOf", "SubPropertyChain", "InverseOf", "Domain", "Range", "Characteristics");
  private static final List<String> TRAITS =
      List.of(
          "Transitive",
          "Symmetric",
          "Asymmetric",
          "Reflexive",
          "Irreflexive",
          "Functional",
          "InverseFunctional");

  /**
   * An axiom as a statement spells it, which may or may not be written.
   *
   * @param parts the triples of its blank nodes
   */
  record SpelledAxiom(Triple main, List<Triple> parts) {}

  private static String[] spellings(String... keywords) {
    return Stream.of(keywords).flatMap(word -> Stream.of(word, word + ":")).toArray(String[]::new);
  }

  static boolean seesKeyword(WordCursor words, int ahead) {
    return words.sees(ahead, OF_CLASSES);
  }

  SpelledAxiom axiom(WordCursor words) {
    KgclExpressionParser parser = new KgclExpressionParser(workspace, kgclNames, words);
    Triple main;
    if (words.skip(spellings("DisjointClasses"))) {
      main = disjoint(parser, parser.several(parser::expression, ","));
    } else if (words.sees(1, spellings("Type", "Types"))) {
      Node individual = kgclNames.reference(words.take("an individual"));
      words.take("'Type'");
      main = Triple.create(individual, BuiltInTerms.TYPE, parser.expression());
    } else if (words.sees(1, OF_PROPERTIES) || (seesKeyword(words, 1) && isRelation(words))) {
      main = ofProperty(parser, words);
    } else {
      main = ofClass(parser, words);
    }
    if (main.getSubject().equals(main.getObject())) {
      throw new KgclFault("the axiom has " + kgclNames.name(main.getSubject()) + " on both sides");
    }
    return new SpelledAxiom(main, parser.parts());
  }

  /** The axiom that a class is equivalent to the expression that comes next. */
  SpelledAxiom definition(Node term, WordCursor words) {
    KgclExpressionParser parser = new KgclExpressionParser(workspace, kgclNames, words);
    return new SpelledAxiom(
        Triple.create(term, EQUIVALENT_CLASS, parser.expression()), parser.parts());
  }

  private boolean isRelation(WordCursor words) {
    Node term = kgclNames.reference(words.peek("a term"));
    return workspace.isProperty(term) && !workspace.isClass(term);
  }

  private static Triple ofClass(KgclExpressionParser parser, WordCursor words) {
    Node left = parser.expression();
    if (!seesKeyword(words, 0)) {
      throw words.unexpected("'SubClassOf', 'EquivalentTo', 'DisjointWith' or the like");
    }
    return switch (keyword(words)) {
      case "subclassof" -> Triple.create(left, BuiltInTerms.SUB_CLASS_OF, parser.expression());
      case "equivalentto" -> symmetric(left, EQUIVALENT_CLASS, parser.expression());
      case "disjointwith" -> disjoint(parser, List.of(left, parser.expression()));
      case "haskey" ->
          Triple.create(left, owl("hasKey"), parser.list(parser.several(parser::property, ",")));
      default ->
          Triple.create(
              left, owl("disjointUnionOf"), parser.list(parser.several(parser::expression, ",")));
    };
  }

  private static Triple disjoint(KgclExpressionParser parser, List<Node> members) {
    if (members.size() < 2) {
      throw new KgclFault("DisjointClasses needs two classes or more, with commas between them");
    }
    if (members.size() == 2) {
      return symmetric(members.get(0), owl("disjointWith"), members.get(1));
    }
    Node node = parser.with(NodeFactory.createBlankNode(), OwlTerms.MEMBERS, parser.list(members));
    return Triple.create(node, BuiltInTerms.TYPE, ALL_DISJOINT);
  }

  /** A named class comes first, where files expect it. */
  private static Triple symmetric(Node left, Node predicate, Node right) {
    return left.isBlank() && right.isURI()
        ? Triple.create(right, predicate, left)
        : Triple.create(left, predicate, right);
  }

  private static Triple ofProperty(KgclExpressionParser parser, WordCursor words) {
    Node left = parser.property();
    return switch (keyword(words)) {
      case "subpropertyof" -> Triple.create(left, BuiltInTerms.SUB_PROPERTY_OF, parser.property());
      case "equivalentto" -> Triple.create(left, owl("equivalentProperty"), parser.property());
      case "disjointwith" -> Triple.create(left, owl("propertyDisjointWith"), parser.property());
      case "inverseof" -> Triple.create(left, OwlTerms.INVERSE_OF, parser.property());
      case "domain" -> Triple.create(left, BuiltInTerms.DOMAIN, parser.expression());
      case "range" -> Triple.create(left, BuiltInTerms.RANGE, parser.expression());
      case "subpropertychain" ->
          Triple.create(left, CHAIN, parser.list(parser.several(parser::property, "o")));
      case "characteristics" ->
          Triple.create(
              left,
              BuiltInTerms.TYPE,
              TRAITS.stream()
                  .filter(words::skip)
                  .findFirst()
                  .map(trait -> owl(trait + "Property"))
                  .orElseThrow(() -> words.unexpected(String.join(" or ", TRAITS))));
      default -> throw new KgclFault("this axiom needs a class on its left, not a relation");
    };
  }

  private static String keyword(WordCursor words) {
    return words.take("a keyword").text().toLowerCase(Locale.ROOT).replace(":", "");
  }
}
