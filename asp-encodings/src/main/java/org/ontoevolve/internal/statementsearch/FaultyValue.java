package org.ontoevolve.internal.statementsearch;

import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.shapevalue.ValueCorrections;

/**
 * A link whose literal is at fault by itself: no other link takes part in its violation, and no
 * addition would mend it.
 *
 * @param range the datatype that is asked for, by the violation's range axiom or by OWL itself
 */
record FaultyValue(OwlStatement link, Optional<Node> range) {
  static Optional<FaultyValue> among(List<OwlStatement> premises) {
    List<OwlStatement> links = premises.stream().filter(EditRules::isLink).toList();
    boolean aboutProperties =
        premises.stream()
            .map(OwlStatement::axiom)
            .noneMatch(
                axiom ->
                    axiom instanceof OwlAxiom.ClassAssertion
                        || axiom instanceof OwlAxiom.SubClassOf
                        || axiom instanceof OwlAxiom.PropertyDomain
                        || axiom instanceof OwlAxiom.NegativeAssertion);
    if (links.size() != 1 || !aboutProperties || !links.get(0).main().getObject().isLiteral()) {
      return Optional.empty();
    }
    Optional<Node> range =
        premises.stream()
            .map(OwlStatement::main)
            .filter(
                main -> main.getPredicate().equals(RDFS.Nodes.range) && main.getObject().isURI())
            .map(Triple::getObject)
            .findFirst();
    boolean mark = links.get(0).main().getPredicate().equals(EditRules.DEPRECATED);
    return Optional.of(
        new FaultyValue(links.get(0), mark ? Optional.of(XSD.xboolean.asNode()) : range));
  }

  /**
   * The same text in the datatype that is asked for, and without outer spaces, if that is another
   * value and well formed. The checkers judge whether it helps.
   */
  Optional<Node> correction() {
    Node value = link.main().getObject();
    return correction(value).filter(better -> !better.equals(value));
  }

  /** A link's triples with another value, in its annotations too. */
  static List<Triple> withValue(OwlStatement link, Node better) {
    return link.triples().stream().map(triple -> replace(link, triple, better)).toList();
  }

  private Optional<Node> correction(Node value) {
    return Optional.of(range.map(Node::getURI).orElse(value.getLiteralDatatypeURI()))
        .filter(datatype -> TypeMapper.getInstance().getTypeByName(datatype) != null)
        .flatMap(datatype -> ValueCorrections.inDatatype(value, datatype));
  }

  private static Triple replace(OwlStatement link, Triple triple, Node better) {
    boolean holdsValue =
        triple.equals(link.main())
            || (triple.getPredicate().equals(OwlTerms.ANNOTATED_TARGET)
                && triple.getObject().equals(link.main().getObject()));
    return holdsValue ? Triple.create(triple.getSubject(), triple.getPredicate(), better) : triple;
  }
}
