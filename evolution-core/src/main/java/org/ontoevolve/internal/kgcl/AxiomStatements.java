package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AxiomDecoder;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.ManchesterPrinter;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.kgcl.KgclAxiomParser.SpelledAxiom;
import org.ontoevolve.internal.owlapi.OperandOrder;

/** The statements on logical definitions and other axioms in Manchester syntax. */
record AxiomStatements(
    KgclWorkspace workspace, AxiomEditor axioms, KgclNames kgclNames, AxiomAnnotator annotator) {
  static final Set<Node> SYMMETRIC =
      Set.of(
          KgclAxiomParser.EQUIVALENT_CLASS,
          owl("disjointWith"),
          owl("equivalentProperty"),
          owl("propertyDisjointWith"),
          OwlTerms.INVERSE_OF);

  List<StatementForm> forms() {
    return List.of(
        StatementForm.of("create|add axiom REST", a -> create(new WordCursor(a))),
        StatementForm.of("delete|remove axiom REST", a -> delete(new WordCursor(a))),
        StatementForm.of("change axiom REST", a -> change(new WordCursor(a))),
        StatementForm.of("add logical definition REST", this::addDefinition),
        StatementForm.of(
            "remove logical definition for|from|of TERM", a -> remove(definitions(a.get(0)))),
        StatementForm.of(
            "change logical definition of TERM to REST",
            a -> changeDefinition(a.get(0), new WordCursor(a.subList(1, a.size())))));
  }

  private KgclAxiomParser parser() {
    return new KgclAxiomParser(workspace, kgclNames);
  }

  private void create(WordCursor words) {
    annotator.add(write(parser().axiom(words)), words.rest());
  }

  private void delete(WordCursor words) {
    List<Triple> found = existing(words);
    words.expectEnd();
    remove(found);
  }

  private void remove(List<Triple> mains) {
    mains.forEach(axioms::deleteAxiom);
    workspace.preferDrop();
  }

  private void change(WordCursor words) {
    words.skip("from");
    List<Triple> old = existing(words);
    words.expect("to");
    replace(old, parser().axiom(words), words);
  }

  private void replace(List<Triple> old, SpelledAxiom next, WordCursor notes) {
    Triple main = write(next);
    old.stream().filter(one -> !one.equals(main)).forEach(one -> annotator.handOn(one, main));
    remove(old.stream().filter(one -> !one.equals(main)).toList());
    annotator.set(main, notes.rest());
  }

  private void addDefinition(List<KgclWord> all) {
    int to =
        IntStream.range(0, all.size() - 1)
            .filter(at -> all.get(at).is("to"))
            .findFirst()
            .orElseThrow(() -> new KgclFault("expected 'to' and a term after the expression"));
    WordCursor words = new WordCursor(all);
    Node term = kgclNames.ownTerm(all.get(to + 1));
    SpelledAxiom definition = parser().definition(term, words);
    words.expect("to");
    words.take("a term");
    if (written(definition).isEmpty() && !definitions(term).isEmpty()) {
      throw new KgclFault(
          kgclNames.name(term)
              + " has a logical definition already; use 'change logical definition of',"
              + " or 'create axiom' for a second one");
    }
    annotator.add(write(definition), words.rest());
  }

  private void changeDefinition(KgclWord name, WordCursor words) {
    List<Triple> old = definitions(name);
    if (old.size() > 1) {
      throw new KgclFault(name + " has several logical definitions; use 'change axiom'");
    }
    replace(old, parser().definition(kgclNames.ownTerm(name), words), words);
  }

  /** The axioms that make a term equivalent to an expression, of which there must be one. */
  List<Triple> definitions(KgclWord name) {
    Node term = kgclNames.ownTerm(name);
    List<Triple> found = definitions(term);
    if (found.isEmpty()) {
      throw new KgclFault(kgclNames.name(term) + " has no logical definition");
    }
    return found;
  }

  private List<Triple> definitions(Node term) {
    return workspace.find(term, KgclAxiomParser.EQUIVALENT_CLASS, Node.ANY).stream()
        .filter(triple -> triple.getObject().isBlank())
        .toList();
  }

  /** The main triples that write the axiom that comes next, of which there must be one. */
  List<Triple> existing(WordCursor words) {
    SpelledAxiom axiom = parser().axiom(words);
    List<Triple> found = written(axiom);
    if (found.isEmpty()) {
      Triple main = axiom.main();
      List<String> others =
          workspace.find(main.getSubject(), main.getPredicate(), Node.ANY).stream()
              .limit(5)
              .map(other -> print(other, axiom))
              .toList();
      throw new KgclFault(
          "the axiom "
              + print(main, axiom)
              + " is not written"
              + (others.isEmpty() ? "" : "; there is " + String.join("; ", others)));
    }
    return found;
  }

  private String print(Triple main, SpelledAxiom axiom) {
    return new ManchesterPrinter(kgclNames::name)
        .print(new AxiomDecoder(triplesWith(axiom)).axiom(main));
  }

  private Triple write(SpelledAxiom axiom) {
    return written(axiom).stream().findFirst().orElseGet(() -> axioms.addCopy(sorted(axiom)));
  }

  /** The axiom's triples, the main one first, as reading the saved file will give them. */
  private List<Triple> sorted(SpelledAxiom axiom) {
    List<Triple> all = Stream.concat(Stream.of(axiom.main()), axiom.parts().stream()).toList();
    TripleLookup triples = TripleLookup.matching(workspace::find).plus(TripleLookup.of(all));
    return axiom.parts().isEmpty() ? all : OperandOrder.sorted(axiom.main(), triples).orElse(all);
  }

  private List<Triple> written(SpelledAxiom axiom) {
    Triple main = axiom.main();
    Triple reversed = Triple.create(main.getObject(), main.getPredicate(), main.getSubject());
    TripleLookup triples = triplesWith(axiom);
    return (SYMMETRIC.contains(main.getPredicate()) ? Stream.of(main, reversed) : Stream.of(main))
        .flatMap(
            wanted ->
                workspace
                    .find(
                        anyIfBlank(wanted.getSubject()),
                        wanted.getPredicate(),
                        anyIfBlank(wanted.getObject()))
                    .stream()
                    .filter(there -> areAlike(wanted, there, triples)))
        .distinct()
        .toList();
  }

  private static boolean areAlike(Triple wanted, Triple there, TripleLookup triples) {
    BlankStructures structures = new BlankStructures(triples);
    if (wanted.getObject().equals(KgclAxiomParser.ALL_DISJOINT)) {
      Node members = triples.objects(wanted.getSubject(), OwlTerms.MEMBERS).get(0);
      return triples.objects(there.getSubject(), OwlTerms.MEMBERS).stream()
          .anyMatch(others -> structures.areAlike(members, others));
    }
    if (wanted.getPredicate().equals(KgclAxiomParser.CHAIN)) {
      List<Node> links = triples.list(wanted.getObject()).orElse(List.of());
      List<Node> others = triples.list(there.getObject()).orElse(List.of());
      return links.size() == others.size()
          && IntStream.range(0, links.size())
              .allMatch(at -> structures.areAlike(links.get(at), others.get(at)));
    }
    return structures.areAlike(wanted.getSubject(), there.getSubject())
        && structures.areAlike(wanted.getObject(), there.getObject());
  }

  private TripleLookup triplesWith(SpelledAxiom axiom) {
    return TripleLookup.matching(workspace::find).plus(TripleLookup.of(axiom.parts()));
  }

  private static Node anyIfBlank(Node node) {
    return node.isBlank() ? Node.ANY : node;
  }
}
