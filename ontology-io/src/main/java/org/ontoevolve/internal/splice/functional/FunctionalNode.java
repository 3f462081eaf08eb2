package org.ontoevolve.internal.splice.functional;

import java.util.List;
import java.util.regex.Pattern;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * A piece of functional syntax, with the place where it was read.
 *
 * @param value a keyword, a full IRI, a label, a number, or the text of a literal
 * @param qualifier a literal's datatype, or its language after an {@code @}; empty for a string
 */
record FunctionalNode(
    NodeForm form, String value, String qualifier, List<FunctionalNode> children, TextSpan span) {
  /** The forms of a node, in the order in which the OWL API sorts them. */
  enum NodeForm {
    NAME,
    ANONYMOUS,
    CALL,
    LITERAL,
    NUMBER
  }

  static final String ANNOTATION = "Annotation";
  private static final TextSpan NOWHERE = new TextSpan(0, 0);
  private static final Pattern UNORDERED =
      Pattern.compile(
          "Equivalent.*|Disjoint(?!Union).*|.*Individuals?|InverseObjectProperties"
              + "|.*(Intersection|Union|One)Of|Body|Head|");

  static FunctionalNode name(String iri) {
    return new FunctionalNode(NodeForm.NAME, iri, "", List.of(), NOWHERE);
  }

  static FunctionalNode call(String keyword, List<FunctionalNode> children) {
    return new FunctionalNode(NodeForm.CALL, keyword, "", children, NOWHERE);
  }

  boolean isName() {
    return form == NodeForm.NAME;
  }

  boolean is(String keyword) {
    return form == NodeForm.CALL && value.equals(keyword);
  }

  /** Whether the order of the operands means nothing. */
  boolean isUnordered() {
    return form == NodeForm.CALL && UNORDERED.matcher(value).matches();
  }

  List<FunctionalNode> annotations() {
    return children.subList(0, annotationCount());
  }

  /** The children that follow the annotations. */
  List<FunctionalNode> operands() {
    return children.subList(annotationCount(), children.size());
  }

  FunctionalNode operand(int index) {
    return children.get(annotationCount() + index);
  }

  FunctionalNode withoutAnnotations() {
    return call(value, operands());
  }

  boolean hasAnonymousIndividual() {
    for (FunctionalNode child : children) {
      if (child.hasAnonymousIndividual()) {
        return true;
      }
    }
    return form == NodeForm.ANONYMOUS;
  }

  private int annotationCount() {
    int count = 0;
    while (count < children.size() && children.get(count).is(ANNOTATION)) {
      count++;
    }
    return count;
  }
}
