package org.ontoevolve.internal.owlapi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.owlapi.ManchesterEntries.FrameEntry;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLOntology;

/**
 * Writes an ontology as frames. The OWL API's own writer gives every term that is merely used a
 * frame, which would declare it.
 */
final class ManchesterWriter {
  private ManchesterWriter() {}

  static String write(OWLOntology ontology, Map<String, String> prefixes) {
    ManchesterEntries entries = new ManchesterEntries(prefixes, label -> label);
    StringBuilder text = new StringBuilder();
    new TreeMap<>(prefixes)
        .forEach((name, namespace) -> text.append("Prefix: " + name + " <" + namespace + ">\n"));
    text.append("\nOntology:");
    ontology.getOntologyID().getOntologyIRI().ifPresent(iri -> text.append(" <" + iri + ">"));
    ontology.getOntologyID().getVersionIRI().ifPresent(iri -> text.append("\n<" + iri + ">"));
    ontology
        .importsDeclarations()
        .sorted()
        .forEach(one -> text.append("\nImport: <" + one.getIRI() + ">"));
    if (!ontology.annotationsAsList().isEmpty()) {
      text.append(
          ontology
              .annotations()
              .sorted()
              .map(entries::note)
              .collect(Collectors.joining(",\n    ", "\n\nAnnotations: \n    ", "")));
    }
    text.append("\n\n");

    Map<String, Map<String, List<FrameEntry>>> frames =
        new TreeMap<>(Comparator.comparing(ManchesterOutline.FRAMES::indexOf));
    for (OWLAxiom axiom : ontology.axioms().sorted().toList()) {
      List<FrameEntry> places = entries.of(axiom);
      FrameEntry entry =
          places.stream()
              .filter(
                  place -> place.subject() instanceof OWLEntity term && ontology.isDeclared(term))
              .findFirst()
              .orElse(places.get(0));
      OWLObject subject =
          entry.subject() instanceof IRI iri ? termNamed(iri, ontology) : entry.subject();
      if (subject != null || entry.section().isEmpty()) {
        frames
            .computeIfAbsent(
                subject == null ? entry.frame() : ManchesterEntries.frameOf(subject),
                unused -> new TreeMap<>())
            .computeIfAbsent(
                subject == null || entry.section().isEmpty()
                    ? entry.text()
                    : entries.spell(subject),
                unused -> new ArrayList<>())
            .add(entry);
      }
    }
    frames.forEach(
        (keyword, all) ->
            all.forEach(
                (head, members) ->
                    text.append(ManchesterEntries.frame(keyword + " " + head, members))));
    return text.toString();
  }

  /** An annotation of what is no term has no frame to stand in. */
  private static @Nullable OWLEntity termNamed(IRI iri, OWLOntology ontology) {
    return ontology
        .entitiesInSignature(iri)
        .sorted()
        .min(Comparator.comparing(term -> !ontology.isDeclared(term)))
        .orElse(null);
  }
}
