package org.ontoevolve.internal.owlapi;

import static org.ontoevolve.internal.owlapi.ExpressionTriples.swrl;

import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.PropertyExpression;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.axiom.ValueRange;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLDArgument;
import org.semanticweb.owlapi.model.SWRLIArgument;
import org.semanticweb.owlapi.model.SWRLRule;

/** Reads a SWRL rule from its triples. */
final class RuleDecoder {
  private static final OWLDataFactory OWL = VerbatimDataFactory.INSTANCE;
  private final TripleLookup triples;
  private final AxiomDecoder decoder;
  private final OwlObjects objects;

  RuleDecoder(TripleLookup triples, OwlObjects objects) {
    this.triples = triples;
    this.decoder = new AxiomDecoder(triples);
    this.objects = objects;
  }

  SWRLRule rule(Node node) {
    return OWL.getSWRLRule(list(node, "body", this::atom), list(node, "head", this::atom));
  }

  private SWRLAtom atom(Node node) {
    return switch (triples.object(node, OwlTerms.TYPE).map(OwlTerms::builtInName).orElse("")) {
      case "swrl:ClassAtom" ->
          OWL.getSWRLClassAtom(
              objects.type(decoder.classExpression(part(node, "classPredicate"))),
              individual(node, 1));
      case "swrl:DataRangeAtom" -> {
        if (!(decoder.expression(part(node, "dataRange")) instanceof ValueRange range)) {
          throw new OwlObjects.NotOwl();
        }
        yield OWL.getSWRLDataRangeAtom(objects.range(range), value(part(node, "argument1")));
      }
      case "swrl:IndividualPropertyAtom" ->
          OWL.getSWRLObjectPropertyAtom(
              objects.objectProperty(property(node)), individual(node, 1), individual(node, 2));
      case "swrl:DatavaluedPropertyAtom" ->
          OWL.getSWRLDataPropertyAtom(
              objects.dataProperty(property(node)),
              individual(node, 1),
              value(part(node, "argument2")));
      case "swrl:SameIndividualAtom" ->
          OWL.getSWRLSameIndividualAtom(individual(node, 1), individual(node, 2));
      case "swrl:DifferentIndividualsAtom" ->
          OWL.getSWRLDifferentIndividualsAtom(individual(node, 1), individual(node, 2));
      case "swrl:BuiltinAtom" ->
          OWL.getSWRLBuiltInAtom(
              objects.iri(part(node, "builtin")), list(node, "arguments", this::value));
      default -> throw new OwlObjects.NotOwl();
    };
  }

  private PropertyExpression property(Node atom) {
    return decoder.property(part(atom, "propertyPredicate"));
  }

  private SWRLIArgument individual(Node atom, int place) {
    Node node = part(atom, "argument" + place);
    return triples.objects(node, OwlTerms.TYPE).contains(swrl("Variable"))
        ? OWL.getSWRLVariable(objects.iri(node))
        : OWL.getSWRLIndividualArgument(objects.individual(node));
  }

  private SWRLDArgument value(Node node) {
    return node.isLiteral()
        ? OWL.getSWRLLiteralArgument(objects.literal(node))
        : OWL.getSWRLVariable(objects.iri(node));
  }

  private <T> List<T> list(Node node, String name, Function<Node, T> member) {
    return triples.list(part(node, name)).orElseThrow(OwlObjects.NotOwl::new).stream()
        .map(member)
        .toList();
  }

  private Node part(Node node, String name) {
    return triples.object(node, swrl(name)).orElseThrow(OwlObjects.NotOwl::new);
  }
}
