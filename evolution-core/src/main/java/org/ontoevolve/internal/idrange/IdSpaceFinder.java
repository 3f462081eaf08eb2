package org.ontoevolve.internal.idrange;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Tells in which id spaces a knowledge base has terms, and which of them is its own. */
public record IdSpaceFinder(WrittenQuads quads) {
  private static final String OBO = "http://purl.obolibrary.org/obo/";
  private static final Pattern OBO_ONTOLOGY =
      Pattern.compile(Pattern.quote(OBO) + "([A-Za-z][A-Za-z0-9_]*+)(?:[./-].*)?");
  private static final int OBO_WIDTH = 7;

  /**
   * The space that the ontology is named for, or else the one in which its own files label, or
   * failing that declare, most terms.
   */
  public Optional<IdSpace> own() {
    Optional<String> named =
        ownQuadsUsing(BuiltInTerms.owl("Ontology"))
            .map(quad -> OBO_ONTOLOGY.matcher(quad.getSubject().toString()))
            .filter(Matcher::matches)
            .map(name -> OBO + name.group(1).toUpperCase(Locale.ROOT) + "_")
            .findFirst();
    Map<String, List<Node>> declared = subjectsBySpace(BuiltInTerms.TYPE);
    return declared.entrySet().stream()
        .filter(space -> space.getKey().equalsIgnoreCase(named.orElse("")))
        .findFirst()
        .or(() -> largest(subjectsBySpace(BuiltInTerms.rdfs("label"))))
        .or(() -> named.isPresent() ? Optional.empty() : largest(declared))
        .map(space -> new IdSpace(space.getKey(), width(space.getKey(), space.getValue())))
        .or(() -> named.map(prefix -> new IdSpace(prefix, OBO_WIDTH)));
  }

  /** Whether any term of a space is mentioned. */
  public boolean isUsed(IdSpace space) {
    return mentionsAny(space::contains);
  }

  /** Whether a namespace has terms, none of which the own files label or give a parent. */
  public boolean isBorrowed(String namespace) {
    Predicate<Node> isWithin = term -> term.isURI() && term.getNameSpace().equals(namespace);
    return mentionsAny(isWithin)
        && Stream.of(BuiltInTerms.rdfs("label"), BuiltInTerms.SUB_CLASS_OF)
            .flatMap(this::ownQuadsUsing)
            .map(Quad::getSubject)
            .noneMatch(isWithin);
  }

  private boolean mentionsAny(Predicate<Node> test) {
    return IntStream.range(0, quads.terms().size())
        .mapToObj(quads.terms()::node)
        .anyMatch(term -> test.test(term) && quads.mentions(term));
  }

  /** The quads, outside the imports, that have a term as their predicate or object. */
  public Stream<Quad> ownQuadsUsing(Node term) {
    int id = quads.terms().find(term);
    return id == TermDictionary.NONE
        ? Stream.empty()
        : quads.using(id).mapToObj(quads::quad).filter(q -> !ImportGraphs.isImport(q.getGraph()));
  }

  /** Annotation properties and relations are mostly borrowed, so they tell nothing. */
  private Map<String, List<Node>> subjectsBySpace(Node predicate) {
    var borrowed =
        Stream.of("AnnotationProperty", "ObjectProperty")
            .flatMap(type -> ownQuadsUsing(BuiltInTerms.owl(type)))
            .map(Quad::getSubject)
            .collect(Collectors.toSet());
    List<Node> numbered =
        ownQuadsUsing(predicate)
            .filter(quad -> quad.getPredicate().equals(predicate))
            .map(Quad::getSubject)
            .distinct()
            .filter(term -> IdSpace.of(term).isPresent())
            .toList();
    boolean mostlyProperties =
        2 * numbered.stream().filter(borrowed::contains).count() > numbered.size();
    return numbered.stream()
        .filter(term -> mostlyProperties || !borrowed.contains(term))
        .collect(
            Collectors.groupingBy(
                term -> IdSpace.of(term).orElseThrow().prefix(),
                TreeMap::new,
                Collectors.toList()));
  }

  /** One name that happens to end in a number, such as Area51, makes no space. */
  private static Optional<Map.Entry<String, List<Node>>> largest(Map<String, List<Node>> spaces) {
    return spaces.entrySet().stream()
        .filter(space -> space.getValue().size() > 1 || !space.getKey().matches(".*\\p{L}"))
        .max(Comparator.comparingInt(space -> space.getValue().size()));
  }

  /** The usual length of the numbers that start with a zero, or else the shortest of all. */
  private static int width(String prefix, List<Node> terms) {
    List<String> numbers =
        terms.stream().map(term -> term.getURI().substring(prefix.length())).toList();
    return numbers.stream()
        .filter(number -> number.startsWith("0"))
        .collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElseGet(() -> numbers.stream().mapToInt(String::length).min().orElse(1));
  }
}
