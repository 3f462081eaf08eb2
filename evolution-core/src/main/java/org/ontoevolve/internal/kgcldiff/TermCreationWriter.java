package org.ontoevolve.internal.kgcldiff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.axiom.OwlAxiom;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcl.KgclVocabulary;
import org.ontoevolve.internal.kgcldiff.OpenDifferences.OpenEdit;

/** Writes the new terms, each after those that it needs. */
final class TermCreationWriter {
  private static final Map<Node, String> KINDS =
      Map.of(
          BuiltInTerms.owl("Class"),
          "class",
          BuiltInTerms.rdfs("Class"),
          "class",
          BuiltInTerms.owl("ObjectProperty"),
          "relation",
          BuiltInTerms.rdf("Property"),
          "relation",
          BuiltInTerms.owl("AnnotationProperty"),
          "annotation property",
          BuiltInTerms.owl("NamedIndividual"),
          "instance",
          SkosTerms.CONCEPT,
          "concept");

  /** What {@code create} may add of its own accord, at the end of the change. */
  private static final Set<Node> HABITUAL =
      Set.of(
          KgclVocabulary.inOwl("id"),
          KgclVocabulary.inOwl("hasOBONamespace"),
          SkosTerms.IN_SCHEME,
          SkosTerms.TOP_CONCEPT_OF,
          SkosTerms.HAS_TOP_CONCEPT);

  private final TermEditWriter edits;
  private final KgclScript script;
  private final OpenDifferences open;
  private final Set<Node> pending;
  private final Predicate<Node> isPlain;
  private final Set<Node> spoiled = new HashSet<>();

  /** A plain term is only declared, and gets nothing by the file's habits. */
  TermCreationWriter(TermEditWriter edits, List<Node> terms, Predicate<Node> isPlain) {
    this.edits = edits;
    this.script = edits.script();
    this.open = edits.open();
    this.pending = new LinkedHashSet<>(terms);
    this.isPlain = isPlain;
  }

  /** Writes all, and gives those to which {@code create} would add what they should not have. */
  Set<Node> write() {
    Set<Node> seen = new HashSet<>();
    for (Deque<Node> stack = new ArrayDeque<>(pending); !stack.isEmpty(); ) {
      Node term = stack.element();
      if (seen.add(term)) {
        needs(term).filter(other -> !seen.contains(other)).forEach(stack::push);
      } else if (pending.remove(stack.pop())) {
        write(term);
      }
    }
    return spoiled;
  }

  /** A link that holds both ways can wait for the later of its terms. */
  private Stream<Node> needs(Node term) {
    return open.of(term).stream()
        .filter(edit -> !edit.main().getPredicate().equals(SkosTerms.RELATED))
        .filter(edit -> !(edit.statement().axiom() instanceof OwlAxiom.DisjointClasses))
        .flatMap(edit -> TermEditWriter.named(edit).stream())
        .filter(pending::contains)
        .distinct();
  }

  private void write(Node term) {
    Predicate<OpenEdit> isDue =
        edit -> TermEditWriter.named(edit).stream().noneMatch(pending::contains);
    if (isPlain.test(term) || !create(term)) {
      declare(term);
      edits.write(term, isDue);
      return;
    }
    edits.write(term, isDue.and(edit -> !HABITUAL.contains(edit.main().getPredicate())));
    boolean completed = script.complete(term);
    edits.write(term, isDue);
    if (!completed && !script.complete(term)) {
      spoiled.add(term);
    }
  }

  private List<OpenEdit> types(Node term) {
    return open.of(term).stream()
        .filter(edit -> edit.note() == null && edit.main().getPredicate().equals(BuiltInTerms.TYPE))
        .filter(edit -> edit.main().getObject().isURI())
        .sorted(Comparator.comparing(edit -> KgclPhrases.role(edit.statement())))
        .toList();
  }

  private boolean create(Node term) {
    List<Node> labels =
        open.of(term).stream()
            .filter(edit -> KgclPhrases.role(edit.statement()) == KgclPhrases.StatementRole.LABEL)
            .map(edit -> edit.main().getObject())
            .distinct()
            .sorted(Comparator.comparing(label -> !label.getLiteralLanguage().matches("|en")))
            .limit(3)
            .toList();
    for (OpenEdit type : types(term)) {
      String kind = KINDS.get(type.main().getObject());
      List<String> phrases = new ArrayList<>();
      for (Node label : kind == null ? List.<Node>of() : labels) {
        for (KgclSpelling spelling : edits.spellings()) {
          phrases.add("create " + kind + " " + spelling.word(term) + " " + spelling.word(label));
        }
      }
      if (script.writeFirst(type, phrases, Set.of())) {
        return true;
      }
    }
    return false;
  }

  private void declare(Node term) {
    KgclSpelling spelling = edits.spellings().get(0);
    for (OpenEdit type : types(term).stream().limit(1).toList()) {
      Node kind = type.main().getObject();
      String phrase = "declare " + spelling.word(term) + " as " + spelling.word(kind);
      script.writeFirst(type, List.of(phrase), Set.of(kind));
    }
  }
}
