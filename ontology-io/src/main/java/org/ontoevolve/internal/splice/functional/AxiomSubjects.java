package org.ontoevolve.internal.splice.functional;

import java.util.List;

/** Tells which term an axiom is listed under. For a symmetric axiom that is its least name. */
final class AxiomSubjects {
  /** Stands for the term of an axiom that the OWL API lists under none, at the end of the file. */
  static final String GENERAL = "";

  private AxiomSubjects() {}

  static String of(FunctionalNode axiom) {
    List<FunctionalNode> operands = axiom.operands();
    return switch (axiom.value()) {
      case "Declaration" -> iri(operands.get(0).operand(0));
      case "DifferentIndividuals", "HasKey", "DLSafeRule" -> GENERAL;
      case "DisjointClasses" -> operands.size() > 2 ? GENERAL : least(operands);
      case "EquivalentClasses",
          "EquivalentObjectProperties",
          "EquivalentDataProperties",
          "DisjointObjectProperties",
          "DisjointDataProperties",
          "InverseObjectProperties",
          "SameIndividual" ->
          least(operands);
      case "ObjectPropertyAssertion" -> iri(operands.get(operands.get(0).isName() ? 1 : 2));
      default -> iri(operands.get(axiom.value().endsWith("Assertion") ? 1 : 0));
    };
  }

  private static String least(List<FunctionalNode> operands) {
    return operands.stream().min(OwlApiOrder::compare).map(AxiomSubjects::iri).orElse(GENERAL);
  }

  private static String iri(FunctionalNode node) {
    return node.isName() ? node.value() : GENERAL;
  }
}
