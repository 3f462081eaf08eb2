package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.fact.BuiltInTerms.owl;
import static org.ontoevolve.internal.fact.BuiltInTerms.rdfs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.AnnotationFinder;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Hands a merged term's names, definition and other annotations to the term that survives. */
record MergedAnnotations(
    KgclWorkspace workspace, AxiomEditor axioms, KgclNames kgclNames, AnnotationStatements texts) {
  private static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
  private static final Node ALT_LABEL = NodeFactory.createURI(SKOS + "altLabel");
  private static final Node COMMENT = rdfs("comment");
  private static final Node XREF = KgclVocabulary.inOwl("hasDbXref");
  private static final Set<Node> LABELS =
      Set.of(KgclVocabulary.LABEL, NodeFactory.createURI(SKOS + "prefLabel"));
  private static final Set<Node> DEFINITIONS =
      Set.of(KgclVocabulary.DEFINITION, NodeFactory.createURI(SKOS + "definition"));
  private static final Set<Node> SYNONYMS =
      Stream.concat(KgclVocabulary.SYNONYMS.values().stream(), Stream.of(ALT_LABEL))
          .collect(Collectors.toUnmodifiableSet());

  /** What belongs to an identifier and its making, and would be false of another. */
  private static final Pattern OF_THE_IDENTIFIER =
      Pattern.compile(
          ".*(oboInOwl#(id|shorthand|hasOBONamespace|created_by|creation_date)|owl#deprecated"
              + "|/dc/(terms|elements/1.1)/(date|created|modified|creator|identifier)"
              + "|core#(notation|inScheme|topConceptOf)|IAO_0000114)");

  /**
   * Moves what the survivor should have.
   *
   * @param emptied whether the merged term is to keep nothing but its declaration
   */
  void handOver(Node term, Node next, boolean emptied) {
    List<Triple> all =
        workspace.find(term, Node.ANY, Node.ANY).stream()
            .sorted(
                Comparator.comparing((Triple each) -> LABELS.contains(each.getPredicate()))
                    .thenComparing(Triple::getPredicate, NodeOrder.INSTANCE)
                    .thenComparing(Triple::getObject, NodeOrder.INSTANCE))
            .toList();
    for (Triple triple : all) {
      Node property = triple.getPredicate();
      Node value = triple.getObject();
      Triple moved = Triple.create(next, property, value);
      if (property.equals(BuiltInTerms.TYPE) && isDeclaration(value)) {
        continue;
      }
      if (LABELS.contains(property) && value.isLiteral()) {
        keepAsSynonym(next, value, property);
      } else if (DEFINITIONS.contains(property) && value.isLiteral()) {
        handOverDefinition(triple, next, emptied);
      } else if (property.equals(COMMENT) && value.isLiteral() && emptied) {
        comment(next, value.getLiteralLexicalForm() + sources(triple), value);
      } else if (saysNothingNew(moved)) {
        axioms.delete(triple);
      } else if (!OF_THE_IDENTIFIER.matcher(property.getURI()).matches()
          && (emptied || describesMeaning(property))) {
        move(triple, moved);
      }
      if (emptied) {
        axioms.delete(triple);
      }
    }
  }

  private static boolean isDeclaration(Node type) {
    return type.hasURI(SKOS + "Concept")
        || (BuiltInTerms.isBuiltIn(type)
            && !type.getLocalName().matches(".*(Transitive|ymmetric|eflexive|Functional)Property"));
  }

  /** Whether a triple links the survivor to itself, or gives it a name that it has otherwise. */
  private boolean saysNothingNew(Triple moved) {
    return moved.getObject().equals(moved.getSubject())
        || (SYNONYMS.contains(moved.getPredicate())
            && !workspace.has(moved)
            && hasName(moved.getSubject(), moved.getObject()));
  }

  /** Names, mappings, subsets and links move. Remarks stay with a term that keeps its label. */
  private boolean describesMeaning(Node property) {
    return SYNONYMS.contains(property)
        || Set.of(XREF, KgclVocabulary.IN_SUBSET, BuiltInTerms.TYPE).contains(property)
        || property.getURI().matches(".*/skos/core#(.*Match|broader|narrower|related)")
        || (!workspace.isAnnotationProperty(property)
            && !BuiltInTerms.isBuiltIn(property)
            && !property.getURI().matches(".*/(dc|skos|obo)/.*|.*oboInOwl#.*"))
        || workspace.has(property, BuiltInTerms.TYPE, owl("ObjectProperty"));
  }

  private void keepAsSynonym(Node next, Node label, Node property) {
    boolean thesaurus =
        !property.equals(KgclVocabulary.LABEL)
            || (workspace.mentions(ALT_LABEL) && !workspace.mentions(KgclVocabulary.EXACT_SYNONYM));
    if (!hasName(next, label)) {
      add(next, thesaurus ? ALT_LABEL : KgclVocabulary.EXACT_SYNONYM, label);
    }
  }

  private boolean hasName(Node term, Node name) {
    return Stream.concat(LABELS.stream(), SYNONYMS.stream())
        .flatMap(property -> workspace.objects(term, property).stream())
        .anyMatch(own -> isSameText(own, name));
  }

  /** A term has one definition, so a second stays where it is, or else becomes a comment. */
  private void handOverDefinition(Triple definition, Node next, boolean emptied) {
    Node text = definition.getObject();
    List<Node> own =
        DEFINITIONS.stream()
            .flatMap(property -> workspace.objects(next, property).stream())
            .filter(other -> isSameLanguage(other, text))
            .toList();
    if (own.isEmpty() || own.contains(text)) {
      move(definition, Triple.create(next, definition.getPredicate(), text));
    } else if (emptied) {
      comment(
          next,
          "Definition of the merged term %s: %s%s"
              .formatted(
                  kgclNames.name(definition.getSubject()),
                  text.getLiteralLexicalForm(),
                  sources(definition)),
          text);
    }
  }

  private String sources(Triple triple) {
    List<String> sources =
        annotationNodes(triple).stream()
            .flatMap(axiom -> workspace.objects(axiom, XREF).stream())
            .map(source -> source.isLiteral() ? source.getLiteralLexicalForm() : source.toString())
            .sorted()
            .toList();
    return sources.isEmpty() ? "" : " [" + String.join(", ", sources) + "]";
  }

  /** Adds to a term's comment, since OBO gives a term only one. */
  private void comment(Node term, String text, Node like) {
    Optional<Triple> present =
        workspace.find(term, COMMENT, Node.ANY).stream()
            .filter(comment -> isSameLanguage(comment.getObject(), like))
            .findFirst();
    if (present.isEmpty()) {
      add(term, COMMENT, kgclNames.literal(KgclWord.bare(text), like));
      return;
    }
    Node old = present.get().getObject();
    if (!old.getLiteralLexicalForm().contains(text)) {
      KgclWord longer = KgclWord.bare(old.getLiteralLexicalForm() + " " + text);
      axioms.replace(present.get(), Triple.create(term, COMMENT, kgclNames.literal(longer, old)));
    }
  }

  void add(Node term, Node property, Node value) {
    texts.add(term, property, value);
  }

  /** Puts one triple in the place of another. If it is there already, their sources are joined. */
  void move(Triple old, Triple next) {
    List<Node> present = workspace.has(next) ? annotationNodes(next) : List.of();
    if (present.isEmpty()) {
      axioms.replace(old, next);
      return;
    }
    for (Node axiom : annotationNodes(old)) {
      for (Triple note : workspace.find(axiom, Node.ANY, Node.ANY)) {
        Node property = note.getPredicate();
        boolean isNew = property.equals(XREF) || !workspace.has(present.get(0), property, Node.ANY);
        if (isNew && !OwlTerms.identifiesAnnotated(property)) {
          workspace.add(Triple.create(present.get(0), property, note.getObject()), next);
        }
      }
    }
    axioms.delete(old);
  }

  private List<Node> annotationNodes(Triple triple) {
    return new AnnotationFinder(TripleLookup.matching(workspace::find)).nodesOn(triple);
  }

  private static boolean isSameText(Node one, Node other) {
    return isSameLanguage(one, other)
        && one.getLiteralLexicalForm().equals(other.getLiteralLexicalForm());
  }

  private static boolean isSameLanguage(Node one, Node other) {
    return one.isLiteral()
        && other.isLiteral()
        && (one.getLiteralLanguage().equalsIgnoreCase(other.getLiteralLanguage())
            || (ObsoletionHabits.isEnglish(one) && ObsoletionHabits.isEnglish(other)));
  }
}
