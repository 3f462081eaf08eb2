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
record Tag(String name, Node predicate, Form form) {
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

  private static final Map<Kind, Map<String, Tag>> BY_NAME = new EnumMap<>(Kind.class);
  private static final Map<Kind, Map<Node, Tag>> BY_PREDICATE = new EnumMap<>(Kind.class);

  static {
    for (Kind kind : Kind.values()) {
      List<Tag> tags = Stream.concat(common(), own(kind)).toList();
      BY_NAME.put(kind, tags.stream().collect(Collectors.toMap(Tag::name, tag -> tag)));
      BY_PREDICATE.put(kind, tags.stream().collect(Collectors.toMap(Tag::predicate, tag -> tag)));
    }
  }

  private static Stream<Tag> common() {
    return Stream.of(
        new Tag("name", Owl.LABEL, Form.TEXT),
        new Tag("comment", Owl.COMMENT, Form.TEXT),
        new Tag("namespace", Owl.NAMESPACE, Form.WORD),
        new Tag("alt_id", Owl.ALTERNATIVE_ID, Form.WORD),
        new Tag("def", Owl.DEFINITION, Form.QUOTED),
        new Tag("subset", Owl.inOwl("inSubset"), Form.ID),
        new Tag("is_obsolete", Owl.DEPRECATED, Form.BOOLEAN),
        new Tag("replaced_by", Owl.REPLACED_BY, Form.ID),
        plain("consider", Form.ID),
        plain("creation_date", Form.WORD),
        plain("is_anonymous", Form.BOOLEAN),
        plain("builtin", Form.BOOLEAN));
  }

  private static Stream<Tag> own(Kind kind) {
    return switch (kind) {
      case TERM ->
          Stream.of(
              new Tag("is_a", Owl.SUBCLASS, Form.ID),
              new Tag("equivalent_to", Owl.EQUIVALENT, Form.ID),
              new Tag("disjoint_from", Owl.DISJOINT, Form.ID));
      case INSTANCE -> Stream.of(new Tag("instance_of", Owl.TYPE, Form.ID));
      case TYPEDEF ->
          Stream.concat(
              Stream.of(
                  new Tag("is_a", Owl.SUBPROPERTY, Form.ID),
                  new Tag("equivalent_to", Owl.owl("equivalentProperty"), Form.ID),
                  new Tag("disjoint_from", Owl.owl("propertyDisjointWith"), Form.ID),
                  new Tag("inverse_of", Owl.owl("inverseOf"), Form.ID),
                  new Tag("domain", Owl.iri(Owl.RDFS + "domain"), Form.ID),
                  new Tag("range", Owl.iri(Owl.RDFS + "range"), Form.ID),
                  new Tag("expand_expression_to", Owl.iri(Owl.OBO + "IAO_0000424"), Form.QUOTED),
                  new Tag("expand_assertion_to", Owl.iri(Owl.OBO + "IAO_0000425"), Form.QUOTED),
                  new Tag("is_anti_symmetric", Owl.iri(Owl.OBO + "IAO_0000427"), Form.BOOLEAN),
                  plain("disjoint_over", Form.WORD),
                  plain("is_cyclic", Form.BOOLEAN),
                  plain("is_metadata_tag", Form.BOOLEAN),
                  plain("is_class_level", Form.BOOLEAN)),
              Owl.CHARACTERISTICS.keySet().stream().map(name -> plain(name, Form.BOOLEAN)));
    };
  }

  private static Tag plain(String name, Form form) {
    return new Tag(name, Owl.inOwl(name), form);
  }

  static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** The tag of a name. One that the format does not know is an annotation of that name. */
  static Tag named(Kind kind, String name) {
    Tag tag = Objects.requireNonNull(BY_NAME.get(kind)).get(name);
    return tag != null ? tag : plain(name, Form.TEXT);
  }

  /** The tag that is read as this predicate, if there is one. */
  static @Nullable Tag of(Kind kind, Node predicate) {
    Tag tag = Objects.requireNonNull(BY_PREDICATE.get(kind)).get(predicate);
    String name = tag == null ? nameIn(predicate) : null;
    if (name == null) {
      return tag;
    }
    if (kind == Kind.TYPEDEF && (name.equals("intersection_of") || name.equals("union_of"))) {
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
  static @Nullable Tag ofMetadata(Node predicate) {
    String name = nameIn(predicate);
    if (name != null && LOGICAL.contains(name)) {
      return plain(name, Form.WORD);
    }
    Tag tag = of(Kind.TYPEDEF, predicate);
    return tag != null && LOGICAL.contains(tag.name()) ? null : tag;
  }

  /** The local name of a property in the namespace of tags. */
  static @Nullable String nameIn(Node predicate) {
    String iri = predicate.getURI();
    String name = iri.startsWith(Owl.IN_OWL) ? iri.substring(Owl.IN_OWL.length()) : "";
    return isName(name) ? name : null;
  }

  /** Whether the mapping itself uses this property. */
  static boolean isStandard(Node property) {
    return nameIn(property) != null || of(Kind.TYPEDEF, property) != null;
  }
}
