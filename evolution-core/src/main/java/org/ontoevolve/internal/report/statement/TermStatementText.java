package org.ontoevolve.internal.report.statement;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;

/**
 * A statement as it reads below the term that it is about, which it therefore leaves out: {@code
 * SubClassOf part of some leaf}, {@code exact synonym "blade" {xref "PO:1"}}.
 */
public final class TermStatementText {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final String IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";

  /** Few files label these properties, and editors know them by these words. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(BuiltInTerms.rdfs("label").getURI(), "label"),
          Map.entry(BuiltInTerms.rdfs("comment").getURI(), "comment"),
          Map.entry(OBO + "IAO_0000115", "definition"),
          Map.entry(OBO + "IAO_0000231", "reason for obsoletion"),
          Map.entry(OBO + "IAO_0100001", "replaced by"),
          Map.entry(IN_OWL + "hasExactSynonym", "exact synonym"),
          Map.entry(IN_OWL + "hasBroadSynonym", "broad synonym"),
          Map.entry(IN_OWL + "hasNarrowSynonym", "narrow synonym"),
          Map.entry(IN_OWL + "hasRelatedSynonym", "related synonym"),
          Map.entry(IN_OWL + "hasSynonymType", "type"),
          Map.entry(IN_OWL + "hasDbXref", "xref"),
          Map.entry(IN_OWL + "hasAlternativeId", "alt_id"),
          Map.entry(IN_OWL + "hasOBONamespace", "namespace"),
          Map.entry(IN_OWL + "inSubset", "subset"));

  private final TermDisplay names;
  private final AxiomText axioms;

  public TermStatementText(TermDisplay names) {
    this.names = names;
    this.axioms = new AxiomText(names, names.triples());
  }

  /** What a statement says of a term, without the remarks on it. With no term, all that it says. */
  public String of(OwlStatement statement, @Nullable Node term) {
    OwlAxiom axiom = statement.axiom();
    Triple main = statement.main();
    if (!main.getSubject().equals(term) && SkosTerms.owner(main).equals(term)) {
      main = SkosTerms.inverse(main).orElse(main);
    }
    boolean own = main.getSubject().equals(term);
    if (axiom instanceof OwlAxiom.AnnotationAssertion
        || axiom instanceof OwlAxiom.PropertyAssertion
        || axiom instanceof OwlAxiom.Declaration
        || (axiom instanceof OwlAxiom.ClassAssertion && main.getObject().isURI())) {
      return (own ? "" : names.term(main.getSubject()) + " ")
          + pair(main.getPredicate(), main.getObject());
    }
    if (axiom instanceof OwlAxiom.SwrlRule
        || axiom instanceof OwlAxiom.MalformedAxiom
        || axiom instanceof OwlAxiom.StrayAnnotation) {
      return axioms.axiom(axiom)
          + ": "
          + axioms.line().term(main.getSubject().isBlank() ? main.getSubject() : main.getObject());
    }
    return own && !(axiom instanceof OwlAxiom.SubPropertyChain)
        ? axioms.withoutSubject(axiom)
        : axioms.axiom(axiom);
  }

  /** The way to a node without a name. One with siblings in its version is spelled out. */
  public String route(List<Triple> links, TripleLookup version) {
    return links.stream()
        .map(
            link ->
                property(link.getPredicate())
                    + (version.objects(link.getSubject(), link.getPredicate()).size() > 1
                        ? " " + names.term(link.getObject())
                        : ""))
        .collect(Collectors.joining(" > "));
  }

  /** Some remarks in braces, with a space before them; empty if there are none. */
  public String remarks(Collection<OwlStatement.AxiomAnnotation> remarks) {
    return remarks.isEmpty()
        ? ""
        : remarks.stream().map(this::remark).sorted().collect(Collectors.joining(", ", " {", "}"));
  }

  public String remark(OwlStatement.AxiomAnnotation remark) {
    return pair(remark.property(), remark.value()) + remarks(remark.annotations());
  }

  private String pair(Node property, Node value) {
    return property(property)
        + " "
        + (value.isBlank() ? axioms.line().term(value) : names.term(value));
  }

  private String property(Node property) {
    if (property.equals(BuiltInTerms.TYPE)) {
      return "a";
    }
    String word = WORDS.get(property.getURI());
    String label =
        word != null || names.hasOnlyForeignLabels(property) ? word : names.shortLabel(property);
    return label != null ? label : names.term(property);
  }
}
