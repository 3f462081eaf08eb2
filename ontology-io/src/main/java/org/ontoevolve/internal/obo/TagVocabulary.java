package org.ontoevolve.internal.obo;

import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The annotation properties that the mapping to OWL names for tags, and their standard labels. */
final class TagVocabulary {
  private static final Map<String, Node> PROPERTIES = new HashMap<>();
  private static final Map<Node, String> LABELS = new HashMap<>();

  static {
    PROPERTIES.put("name", OboVocabulary.LABEL);
    PROPERTIES.put("comment", OboVocabulary.COMMENT);
    PROPERTIES.put("is_obsolete", OboVocabulary.DEPRECATED);
    add("def", OboVocabulary.DEFINITION, "definition");
    add(
        "expand_expression_to",
        OboVocabulary.iri(OboVocabulary.OBO + "IAO_0000424"),
        "expand expression to");
    add(
        "expand_assertion_to",
        OboVocabulary.iri(OboVocabulary.OBO + "IAO_0000425"),
        "expand assertion to");
    add(
        "is_anti_symmetric",
        OboVocabulary.iri(OboVocabulary.OBO + "IAO_0000427"),
        "antisymmetric property");
    add("replaced_by", OboVocabulary.REPLACED_BY, "term replaced by");
    add("created_by", OboVocabulary.inOwl("created_by"), "created by");
    add("creation_date", OboVocabulary.inOwl("creation_date"), "creation date");
    add("format-version", OboVocabulary.FORMAT_VERSION, "has_obo_format_version");
    add("namespace", OboVocabulary.NAMESPACE, "has_obo_namespace");
    add("xref", OboVocabulary.XREF, "database_cross_reference");
    add("alt_id", OboVocabulary.ALTERNATIVE_ID, "has_alternative_id");
    add("subset", OboVocabulary.inOwl("inSubset"), "in_subset");
    add("scope", OboVocabulary.SCOPE, "has_scope");
    add("BROAD", OboVocabulary.inOwl("hasBroadSynonym"), "has_broad_synonym");
    add("NARROW", OboVocabulary.inOwl("hasNarrowSynonym"), "has_narrow_synonym");
    add("EXACT", OboVocabulary.inOwl("hasExactSynonym"), "has_exact_synonym");
    add("RELATED", OboVocabulary.inOwl("hasRelatedSynonym"), "has_related_synonym");
    add("has_synonym_type", OboVocabulary.SYNONYM_TYPE, "has_synonym_type");
    add("subsetdef", OboVocabulary.SUBSETS, "subset_property");
    add("synonymtypedef", OboVocabulary.SYNONYM_TYPES, "synonym_type_property");
    add("namespace-id-rule", OboVocabulary.inOwl("NamespaceIdRule"), "namespace-id-rule");
    for (String tag :
        ("shorthand consider id logical-definition-view-relation treat-xrefs-as-is_a"
                + " treat-xrefs-as-has-subclass treat-xrefs-as-relationship treat-xrefs-as-equivalent"
                + " treat-xrefs-as-genus-differentia treat-xrefs-as-reverse-genus-differentia")
            .split(" ", -1)) {
      add(tag, OboVocabulary.inOwl(tag), tag);
    }
  }

  private TagVocabulary() {}

  private static void add(String tag, Node property, String label) {
    PROPERTIES.put(tag, property);
    LABELS.put(property, label);
  }

  /** The property of a header's tag or of a qualifier. */
  static Node property(String tag) {
    Node property = PROPERTIES.get(tag);
    return property != null ? property : OboVocabulary.inOwl(tag);
  }

  /** The tag that {@link #property} maps to a property, if there is one. */
  static @Nullable String tag(Node property) {
    String tag = OboVocabulary.keyOf(PROPERTIES, property);
    String name = tag != null ? tag : SimpleTag.nameIn(property);
    return name != null && property(name).equals(property) ? name : null;
  }

  static @Nullable String label(Node property) {
    return LABELS.get(property);
  }
}
