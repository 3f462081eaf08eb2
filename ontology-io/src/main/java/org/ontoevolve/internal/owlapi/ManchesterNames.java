package org.ontoevolve.internal.owlapi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.owlapi.ManchesterOutline.Frame;
import org.ontoevolve.internal.owlapi.ManchesterOutline.FrameSection;
import org.ontoevolve.internal.owlapi.ManchesterOutline.ListItem;
import org.ontoevolve.internal.owlapi.ManchesterOutline.Word;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Prefixes;
import org.semanticweb.owlapi.expression.OWLEntityChecker;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.vocab.OWL2Datatype;

/**
 * Tells the OWL API's parser the kind of each name in a Manchester text: from its frame, or, for a
 * name from an import, from its use.
 */
final class ManchesterNames implements OWLEntityChecker {
  private static final Set<String> RESTRICTIONS =
      Set.of("some", "only", "value", "min", "max", "exactly", "Self");
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?s)[-+]?\\.?\\d[\\d.eE+-]*+[fF]?|[\"@].*|_:.*|[^\\p{L}\\d_]|->|some|only|value|min|max|exactly|Self|and|or|not|that|inverse|o|true|false|SameAs|DifferentFrom");
  private static final Map<String, String> BUILT_IN = Prefixes.of(Document.of(List.of(), Map.of()));
  private final ManchesterOutline outline;
  private final Map<IRI, Set<EntityType<?>>> kinds = new HashMap<>();
  private final Map<String, Optional<IRI>> iris = new HashMap<>();

  /** Whether a property that nothing shows to take literals is now taken to link individuals. */
  private boolean settling;

  ManchesterNames(ManchesterOutline outline) {
    this.outline = outline;
    for (Frame frame : outline.frames()) {
      EntityType.values().stream()
          .filter(
              kind ->
                  frame.is(ManchesterEntries.keyword(kind)) && frame.subject().words().size() == 1)
          .forEach(kind -> mark(frame.subject().words().get(0), kind));
    }
    for (int round = 0; round < 3; round++) {
      settling = round == 2;
      outline.frames().forEach(this::learn);
    }
    for (ListItem note : outline.annotations) {
      for (int at = 0; at < note.words().size(); at++) {
        Word word = note.words().get(at);
        if (at != 1 || !(is(word.text(), EntityType.CLASS) || isProperty(word.text()))) {
          mark(
              word,
              at == 0
                  ? EntityType.ANNOTATION_PROPERTY
                  : at == 1 ? EntityType.NAMED_INDIVIDUAL : EntityType.DATATYPE);
        }
      }
    }
  }

  Optional<IRI> iri(String name) {
    return iris.computeIfAbsent(
        name,
        unused -> {
          int colon = name.indexOf(':');
          if (NO_NAME.matcher(name).matches() || name.isEmpty()) {
            return Optional.empty();
          } else if (name.startsWith("<")) {
            return Optional.of(IRI.create(name.substring(1, name.length() - 1)));
          }
          String prefix = colon < 0 ? "" : name.substring(0, colon);
          return Optional.ofNullable(
                  outline
                      .prefixes()
                      .getOrDefault(
                          prefix + ":",
                          prefix.matches("rdfs?|owl|xsd|dc") ? BUILT_IN.get(prefix) : null))
              .map(namespace -> IRI.create(namespace + name.substring(colon + 1)));
        });
  }

  private void learn(Frame frame) {
    List<Word> subject = frame.subject().words();
    switch (frame.keyword().text()) {
      case "Class:", "EquivalentClasses:", "DisjointClasses:" -> expression(subject, false);
      case "SameIndividual:", "DifferentIndividuals:" ->
          subject.forEach(word -> mark(word, EntityType.NAMED_INDIVIDUAL));
      case "EquivalentProperties:", "DisjointProperties:" ->
          subject.forEach(
              word ->
                  property(
                      word,
                      subject.stream()
                          .anyMatch(other -> is(other.text(), EntityType.DATA_PROPERTY))));
      default -> {}
    }
    for (FrameSection section : frame.sections()) {
      section.items().forEach(item -> learn(frame, section.keyword().text(), item.words()));
    }
  }

  private void learn(Frame frame, String section, List<Word> words) {
    boolean data = frame.is("DataProperty:");
    switch (section) {
      case "Import:", "Annotations:", "Characteristics:" -> {}
      case "SameAs:", "DifferentFrom:", "Individuals:" ->
          words.forEach(word -> mark(word, EntityType.NAMED_INDIVIDUAL));
      case "Facts:" -> {
        int at = text(words, 0).equals("not") ? 1 : 0;
        if (at + 1 < words.size()) {
          property(words.get(at), startsData(words, at + 1));
          words.stream()
              .skip(at + 1L)
              .forEach(
                  word ->
                      mark(
                          word,
                          startsData(words, at + 1)
                              ? EntityType.DATATYPE
                              : EntityType.NAMED_INDIVIDUAL));
        }
      }
      default -> {
        if (frame.is("AnnotationProperty:")) {
          words.stream()
              .filter(word -> section.startsWith("S"))
              .forEach(word -> mark(word, EntityType.ANNOTATION_PROPERTY));
        } else if (section.equals("HasKey:")
            || (frame.keyword().text().endsWith("Property:")
                && !section.equals("Domain:")
                && !section.equals("Range:"))) {
          words.forEach(word -> property(word, data));
        } else {
          expression(words, frame.is("Datatype:") || (data && section.equals("Range:")));
        }
      }
    }
  }

  private void expression(List<Word> words, boolean data) {
    boolean inSet = false;
    boolean inFacets = false;
    boolean dataFiller = false;
    for (int at = 0; at < words.size(); at++) {
      Word word = words.get(at);
      String before = text(words, at - 1);
      inSet = word.text().equals("{") || (inSet && !word.text().equals("}"));
      inFacets = word.text().equals("[") || (inFacets && !word.text().equals("]"));
      if (before.equals("^")) {
        mark(word, EntityType.DATATYPE);
      } else if (inFacets || NO_NAME.matcher(word.text()).matches()) {
        dataFiller &= !word.text().matches("and|or|,|value");
      } else if (inSet || before.equals("value")) {
        mark(word, EntityType.NAMED_INDIVIDUAL);
      } else if (RESTRICTIONS.contains(text(words, at + 1))
          || before.equals("inverse")
          || (before.equals("(") && text(words, at - 2).equals("inverse"))) {
        property(
            word, startsData(words, at + (text(words, at + 1).matches("min|max|exactly") ? 3 : 2)));
        dataFiller = is(word.text(), EntityType.DATA_PROPERTY);
      } else if (data || dataFiller || is(word.text(), EntityType.DATATYPE)) {
        mark(word, EntityType.DATATYPE);
      } else if (settling) {
        mark(word, EntityType.CLASS);
      }
    }
  }

  private boolean startsData(List<Word> words, int from) {
    int at = from;
    while (text(words, at).matches("[({]|not")) {
      at++;
    }
    return text(words, at).matches("(?s)\".*|[-+.\\d].*|true|false")
        || is(text(words, at), EntityType.DATATYPE);
  }

  private static String text(List<Word> words, int at) {
    return at >= 0 && at < words.size() ? words.get(at).text() : "";
  }

  private void property(Word word, boolean data) {
    if (!isProperty(word.text()) && (data || settling)) {
      mark(word, data ? EntityType.DATA_PROPERTY : EntityType.OBJECT_PROPERTY);
    }
  }

  private boolean isProperty(String name) {
    return is(name, EntityType.OBJECT_PROPERTY) || is(name, EntityType.DATA_PROPERTY);
  }

  private void mark(Word word, EntityType<?> kind) {
    Optional<IRI> iri = iri(word.text());
    if (iri.isEmpty() && !NO_NAME.matcher(word.text()).matches()) {
      throw outline.fault(
          word.start(), word.text() + " is no keyword, and its prefix is not declared");
    }
    iri.ifPresent(name -> kinds.computeIfAbsent(name, unused -> new HashSet<>()).add(kind));
  }

  private boolean is(String name, EntityType<?> kind) {
    return entity(name, kind) != null;
  }

  private <E extends OWLEntity> @Nullable E entity(String name, EntityType<E> kind) {
    return iri(name)
        .filter(
            iri ->
                kinds.getOrDefault(iri, Set.of()).contains(kind)
                    || (kind.equals(EntityType.DATATYPE) && OWL2Datatype.isBuiltIn(iri))
                    || (kind.equals(EntityType.DATATYPE)
                        && iri.getNamespace().equals(BUILT_IN.get("xsd"))))
        .map(iri -> VerbatimDataFactory.INSTANCE.getOWLEntity(kind, iri))
        .orElse(null);
  }

  @Override
  public @Nullable OWLClass getOWLClass(String name) {
    return entity(name, EntityType.CLASS);
  }

  @Override
  public @Nullable OWLObjectProperty getOWLObjectProperty(String name) {
    return entity(name, EntityType.OBJECT_PROPERTY);
  }

  @Override
  public @Nullable OWLDataProperty getOWLDataProperty(String name) {
    return entity(name, EntityType.DATA_PROPERTY);
  }

  @Override
  public @Nullable OWLDatatype getOWLDatatype(String name) {
    return entity(name, EntityType.DATATYPE);
  }

  @Override
  public @Nullable OWLAnnotationProperty getOWLAnnotationProperty(String name) {
    return entity(name, EntityType.ANNOTATION_PROPERTY);
  }

  /** The parser asks this of an anonymous individual too, and only to learn that it is one. */
  @Override
  public @Nullable OWLNamedIndividual getOWLIndividual(String name) {
    return name.startsWith("_:")
        ? VerbatimDataFactory.INSTANCE.getOWLNamedIndividual(IRI.create(name))
        : entity(name, EntityType.NAMED_INDIVIDUAL);
  }
}
