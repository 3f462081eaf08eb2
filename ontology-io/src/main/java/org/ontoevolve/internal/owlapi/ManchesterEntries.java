package org.ontoevolve.internal.owlapi;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntax;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterOWLSyntaxObjectRenderer;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/** Tells where an axiom stands in Manchester syntax, and spells it. */
public final class ManchesterEntries {
  /**
   * A place for an axiom, and its text there. Without a section it is a frame: a declaration, or,
   * without a subject too, an axiom about several terms.
   */
  public record FrameEntry(
      String frame, @Nullable OWLObject subject, String section, String text, OWLAxiom axiom) {}

  private static final Pattern LOCAL =
      Pattern.compile("[\\p{L}\\d_]([\\p{L}\\d_.-]*[\\p{L}\\d_])?");
  private final Map<String, String> prefixes;
  private final UnaryOperator<String> labels;

  /** Prefix names end in a colon. The function gives an anonymous individual's written label. */
  public ManchesterEntries(Map<String, String> prefixes, UnaryOperator<String> labels) {
    this.prefixes = new TreeMap<>(prefixes);
    this.labels = labels;
  }

  static String keyword(EntityType<?> kind) {
    return kind.getName().replace("Named", "") + ":";
  }

  /** The keyword of the frame of a term or an expression. An IRI's kind is not known. */
  public static String frameOf(OWLObject subject) {
    if (subject instanceof OWLEntity entity) {
      return keyword(entity.getEntityType());
    }
    return subject instanceof OWLClassExpression
        ? "Class:"
        : subject instanceof OWLObjectInverseOf
            ? "ObjectProperty:"
            : subject instanceof IRI ? "" : "Individual:";
  }

  /** The places that an axiom can have: two if it says the same of two terms, else one. */
  public List<FrameEntry> of(OWLAxiom axiom) {
    if (axiom instanceof OWLDeclarationAxiom declaration) {
      return List.of(entry(axiom, declaration.getEntity(), "", spell(declaration.getEntity())));
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom own
        && own.getFirstProperty().equals(own.getSecondProperty())) {
      return List.of(
          entry(axiom, own.getFirstProperty(), "InverseOf:", spell(own.getFirstProperty())));
    } else if (axiom instanceof OWLNaryAxiom<?> nary) {
      return nary(nary);
    } else if (axiom instanceof SWRLRule) {
      return List.of(
          new FrameEntry("Rule:", null, "", spell(axiom.getAxiomWithoutAnnotations()), axiom));
    } else if (axiom instanceof OWLAnnotationAssertionAxiom note) {
      return List.of(
          entry(
              axiom,
              note.getSubject(),
              "Annotations:",
              spell(note.getProperty()) + " " + spell(note.getValue())));
    } else if (axiom instanceof OWLPropertyAssertionAxiom<?, ?> fact) {
      String not = axiom.getAxiomType().getName().startsWith("Negative") ? "not " : "";
      return List.of(
          entry(
              axiom,
              fact.getSubject(),
              "Facts:",
              not + spell(fact.getProperty()) + " " + spell(fact.getObject())));
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom chain) {
      return List.of(
          entry(
              axiom,
              chain.getSuperProperty(),
              "SubPropertyChain:",
              join(chain.getPropertyChain().stream(), " o ")));
    } else if (axiom instanceof OWLDisjointUnionAxiom union) {
      return List.of(
          entry(
              axiom,
              union.getOWLClass(),
              "DisjointUnionOf:",
              join(union.classExpressions(), ", ")));
    } else if (axiom instanceof OWLHasKeyAxiom key) {
      return List.of(
          entry(axiom, key.getClassExpression(), "HasKey:", join(key.propertyExpressions(), ", ")));
    }
    List<OWLObject> parts =
        axiom.componentsWithoutAnnotations().map(OWLObject.class::cast).toList();
    if (parts.size() == 1) {
      return List.of(entry(axiom, parts.get(0), "Characteristics:", AxiomTriples.traitOf(axiom)));
    }
    String name =
        axiom.getAxiomType().getName().replaceFirst("(Object|Data|Annotation)Property", "Property");
    String section =
        name.contains("Domain")
            ? "Domain"
            : name.contains("Range")
                ? "Range"
                : name.replace("ClassAssertion", "Types")
                    .replace("DatatypeDefinition", "EquivalentTo");
    return List.of(entry(axiom, parts.get(0), section + ":", spell(parts.get(1))));
  }

  private List<FrameEntry> nary(OWLNaryAxiom<?> axiom) {
    String name = axiom.getAxiomType().getName().replaceFirst("Object|Data", "");
    List<? extends OWLObject> members = axiom.getOperandsAsList();
    if (members.size() != 2
        || (members.get(0) instanceof OWLClassExpression first && first.isAnonymous())) {
      return List.of(
          new FrameEntry(
              name + ":",
              null,
              "",
              notes(axiom.annotationsAsList()) + join(members.stream(), ", "),
              axiom));
    }
    String section =
        switch (name) {
          case "EquivalentClasses", "EquivalentProperties" -> "EquivalentTo:";
          case "SameIndividual" -> "SameAs:";
          case "DifferentIndividuals" -> "DifferentFrom:";
          case "InverseProperties" -> "InverseOf:";
          default -> "DisjointWith:";
        };
    return IntStream.of(0, 1)
        .filter(at -> at == 0 || members.get(at) instanceof OWLEntity)
        .mapToObj(at -> entry(axiom, members.get(at), section, spell(members.get(1 - at))))
        .toList();
  }

  private FrameEntry entry(OWLAxiom axiom, OWLObject subject, String section, String text) {
    return new FrameEntry(
        frameOf(subject), subject, section, notes(axiom.annotationsAsList()) + text, axiom);
  }

  private String notes(List<OWLAnnotation> notes) {
    return notes.isEmpty()
        ? ""
        : notes.stream().map(this::note).collect(Collectors.joining(", ", "Annotations: ", " "));
  }

  String note(OWLAnnotation note) {
    return notes(note.annotationsAsList())
        + spell(note.getProperty())
        + " "
        + spell(note.getValue());
  }

  private String join(Stream<? extends OWLObject> members, String separator) {
    return members.map(this::spell).collect(Collectors.joining(separator));
  }

  /** A whole frame as Protégé lays it out. */
  public static String frame(String head, List<FrameEntry> entries) {
    StringBuilder text = new StringBuilder(head).append("\n\n");
    for (String section : ManchesterOutline.SECTIONS) {
      List<String> items =
          entries.stream()
              .filter(entry -> entry.section().equals(section))
              .map(FrameEntry::text)
              .toList();
      for (String list :
          takesList(section) && !items.isEmpty()
              ? List.of(String.join(",\n        ", items))
              : items) {
        text.append("    ").append(section).append(" \n        ").append(list).append("\n    \n");
      }
    }
    return text.append("    \n").toString();
  }

  /** Whether one section can hold several axioms. */
  public static boolean takesList(String section) {
    return !Set.of("Import:", "HasKey:", "DisjointUnionOf:", "SubPropertyChain:").contains(section);
  }

  public String spell(OWLObject object) {
    if (object instanceof IRI iri) {
      return "<" + iri + ">";
    }
    StringWriter text = new StringWriter();
    object.accept(new OneLine(text));
    return text.toString().strip();
  }

  private String name(OWLEntity entity) {
    String iri = entity.getIRI().toString();
    for (var prefix : prefixes.entrySet()) {
      String local =
          iri.startsWith(prefix.getValue()) ? iri.substring(prefix.getValue().length()) : "";
      if (LOCAL.matcher(local).matches()) {
        // A bare word could be taken for a keyword or a number.
        return prefix.getKey().equals(":")
                && ManchesterOWLSyntax.parse(local) == null
                && local.matches("(?!(?i:true|false|o|nan|inff?|infinity)$)\\p{L}.*")
            ? local
            : prefix.getKey() + local;
      }
    }
    return "<" + iri + ">";
  }

  /** The OWL API's renderer, with each literal in full. */
  private final class OneLine extends ManchesterOWLSyntaxObjectRenderer {
    OneLine(Writer out) {
      super(out, ManchesterEntries.this::name);
      setUseTabbing(false);
      setUseWrapping(false);
    }

    @Override
    public void visit(OWLAnonymousIndividual individual) {
      write(labels.apply(individual.getID().getID()));
    }

    @Override
    public void visit(OWLLiteral literal) {
      write(
          '"'
              + literal.getLiteral().replace("\\", "\\\\").replace("\"", "\\\"")
              + '"'
              + (literal.hasLang()
                  ? "@" + literal.getLang()
                  : literal.getDatatype().isString() ? "" : "^^" + name(literal.getDatatype())));
    }
  }
}
