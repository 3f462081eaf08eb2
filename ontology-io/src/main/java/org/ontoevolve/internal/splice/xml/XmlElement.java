package org.ontoevolve.internal.splice.xml;

import java.util.List;
import org.ontoevolve.internal.splice.TextSpan;

/**
 * An element and its place in the text.
 *
 * @param content what lies between the tags; empty and at the end if there is only one tag
 */
record XmlElement(
    String name,
    TextSpan span,
    TextSpan content,
    List<Attribute> attributes,
    List<XmlElement> children) {
  /** An attribute, whose value is the text between its quotes. */
  record Attribute(String name, int start, TextSpan value) {
    int end() {
      return value.end() + 1;
    }
  }

  int start() {
    return span.start();
  }

  int end() {
    return span.end();
  }

  int nameEnd() {
    return start() + 1 + name.length();
  }

  int attributesEnd() {
    return attributes.isEmpty() ? nameEnd() : attributes.get(attributes.size() - 1).end();
  }

  boolean isSelfClosing() {
    return content.end() == end();
  }
}
