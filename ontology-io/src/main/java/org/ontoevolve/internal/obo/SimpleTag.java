package org.ontoevolve.internal.obo;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A tag whose clause is one triple about the subject of its stanza. */
record SimpleTag(String name, Node predicate, Form form) {
  /** What the value looks like. */
  enum Form {
    TEXT,
    WORD,
    QUOTED,
    BOOLEAN,
    ID
  }

  /** Tags that make a logical axiom of a relation, and only an annotation of a metadata tag. */
  static final Set<String> LOGICAL =
      Set.of("domain", "range", "inverse_of", "equivalent_to", "disjoint_from");

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]*");

  /** Tags that have a mapping of their own, and old spellings of other tags. */
  private static final Set<String> RESERVED =
      Set.of(
          ("id synonym xref property_value relationship intersection_of union_of holds_over_chain"
                  + " equivalent_to_chain transitive_over exact_synonym narrow_synonym broad_synonym"
                  + " related_synonym xref_analog xref_unknown is_metadata"
                  + " inverse_of_on_instance_level instance_level_is_transitive")
              .split(" ", -1));

  private static final Map<StanzaKind, Map<String, SimpleTag>> BY_NAME =
      new EnumMap<>(StanzaKind.class);
  private static final Map<StanzaKind, Map<Node, SimpleTag>> BY_PREDICATE =
      new EnumMap<>(StanzaKind.class);

  static {
    for (StanzaKind kind : StanzaKind.values()) {
      List<SimpleTag> tags = Stream.concat(common(), own(kind)).toList();
      BY_NAME.put(kind, tags.stream().collect(Collectors.toMap(SimpleTag::name, tag -> tag)));
      BY_PREDICATE.put(
          kind, tags.stream().collect(Collectors.toMap(SimpleTag::predicate, tag -> tag)));
    }
  }

  private static Stream<SimpleTag> common() {
    return Stream.of(
        new SimpleTag("name", OboVocabulary.LABEL, Form.TEXT),
        new SimpleTag("comment", OboVocabulary.COMMENT, Form.TEXT),
        new SimpleTag("namespace", OboVocabulary.NAMESPACE, Form.WORD),
        new SimpleTag("alt_id", OboVocabulary.ALTERNATIVE_ID, Form.WORD),
        new SimpleTag("def", OboVocabulary.DEFINITION, Form.QUOTED),
        new SimpleTag("subset", OboVocabulary.inOwl("inSubset"), Form.ID),
        new SimpleTag("is_obsolete", OboVocabulary.DEPRECATED, Form.BOOLEAN),
        new SimpleTag("replaced_by", OboVocabulary.REPLACED_BY, Form.ID),
        plain("consider", Form.ID),
        plain("creation_date", Form.WORD),
        plain("is_anonymous", Form.BOOLEAN),
        plain("builtin", Form.BOOLEAN));
  }

  private static Stream<SimpleTag> own(StanzaKind kind) {
    return switch (kind) {
      case TERM ->
          Stream.of(
              new SimpleTag("is_a", OboVocabulary.SUBCLASS, Form.ID),
              new SimpleTag("equivalent_to", OboVocabulary.EQUIVALENT, Form.ID),
              new SimpleTag("disjoint_from", OboVocabulary.DISJOINT, Form.ID));
      case INSTANCE -> Stream.of(new SimpleTag("instance_of", OboVocabulary.TYPE, Form.ID));
      case TYPEDEF ->
          Stream.concat(
              Stream.of(
                  new SimpleTag("is_a", OboVocabulary.SUBPROPERTY, Form.ID),
                  new SimpleTag("equivalent_to", OboVocabulary.owl("equivalentProperty"), Form.ID),
                  new SimpleTag(
                      "disjoint_from", OboVocabulary.owl("propertyDisjointWith"), Form.ID),
                  new SimpleTag("inverse_of", OboVocabulary.owl("inverseOf"), Form.ID),
                  new SimpleTag(
                      "domain", OboVocabulary.iri(OboVocabulary.RDFS + "domain"), Form.ID),
                  new SimpleTag("range", OboVocabulary.iri(OboVocabulary.RDFS + "range"), Form.ID),
                  new SimpleTag(
                      "expand_expression_to",
                      OboVocabulary.iri(OboVocabulary.OBO + "IAO_0000424"),
                      Form.QUOTED),
                  new SimpleTag(
                      "expand_assertion_to",
                      OboVocabulary.iri(OboVocabulary.OBO + "IAO_0000425"),
                      Form.QUOTED),
                  new SimpleTag(
                      "is_anti_symmetric",
                      OboVocabulary.iri(OboVocabulary.OBO + "IAO_0000427"),
                      Form.BOOLEAN),
                  plain("disjoint_over", Form.WORD),
                  plain("is_cyclic", Form.BOOLEAN),
                  plain("is_metadata_tag", Form.BOOLEAN),
                  plain("is_class_level", Form.BOOLEAN)),
              OboVocabulary.CHARACTERISTICS.keySet().stream()
                  .map(name -> plain(name, Form.BOOLEAN)));
    };
  }

  private static SimpleTag plain(String name, Form form) {
    return new SimpleTag(name, OboVocabulary.inOwl(name), form);
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** The tag of a name. One that the format does not know is an annotation of that name. */
  static SimpleTag named(StanzaKind kind, String name) {
    SimpleTag tag = Objects.requireNonNull(BY_NAME.get(kind)).get(name);
    return tag != null ? tag : plain(name, Form.TEXT);
  }

  /** The tag that is read as this predicate, if there is one. */
  static @Nullable SimpleTag of(StanzaKind kind, Node predicate) {
    SimpleTag tag = Objects.requireNonNull(BY_PREDICATE.get(kind)).get(predicate);
    String name = tag == null ? nameIn(predicate) : null;
    if (name == null) {
      return tag;
    }
    if (kind == StanzaKind.TYPEDEF && (name.equals("intersection_of") || name.equals("union_of"))) {
      return plain(name, Form.WORD);
    }
    // The mapping's own properties are in camel case, and no tag is.
    return RESERVED.contains(name)
            || !name.equals(name.toLowerCase(Locale.ROOT))
            || !named(kind, name).predicate().equals(predicate)
        ? null
        : named(kind, name);
  }

  /** Like {@link #of}, in the stanza of a metadata tag. */
  static @Nullable SimpleTag ofMetadata(Node predicate) {
    String name = nameIn(predicate);
    if (name != null && LOGICAL.contains(name)) {
      return plain(name, Form.WORD);
    }
    SimpleTag tag = of(StanzaKind.TYPEDEF, predicate);
    return tag != null && LOGICAL.contains(tag.name()) ? null : tag;
  }

  /** The local name of a property in the namespace of tags. */
  static @Nullable String nameIn(Node predicate) {
    String iri = predicate.getURI();
    String name =
        iri.startsWith(OboVocabulary.IN_OWL) ? iri.substring(OboVocabulary.IN_OWL.length()) : "";
    return isName(name) ? name : null;
  }

  /** Whether the mapping itself uses this property. */
  static boolean isStandard(Node property) {
    return nameIn(property) != null || of(StanzaKind.TYPEDEF, property) != null;
  }
}
