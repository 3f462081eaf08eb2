package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.TextSpan;

/** A well-formed XML text with its entities. Unlike a parser, it tells where each element lies. */
final class XmlSource {
  private static final Pattern ENTITY =
      Pattern.compile("<!ENTITY\\s+([^\\s%]+)\\s+([\"'])(.*?)\\2", Pattern.DOTALL);
  private static final Pattern CHARACTER = Pattern.compile("&(#\\w+);");
  private static final Map<String, String> PREDEFINED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private final String text;
  private final Map<String, String> entities = new LinkedHashMap<>();
  private final int rootStart;

  XmlSource(String text) {
    this.text = text;
    int at = text.indexOf('<');
    while (at >= 0 && !isTag(at)) {
      at = text.indexOf('<', afterMarkup(at));
    }
    if (at < 0) {
      throw new CannotSplice("it has no root element");
    }
    rootStart = at;
  }

  String text() {
    return text;
  }

  Set<String> entityNames() {
    return entities.keySet();
  }

  /** The root with its attributes, as if it ended with its start tag. */
  XmlElement rootTag() {
    return startTag(rootStart);
  }

  /** The start of the next start or end tag. */
  int nextTag(int from) {
    int at = text.indexOf('<', from);
    while (!isTag(at)) {
      at = text.indexOf('<', afterMarkup(at));
    }
    return at;
  }

  boolean isEndTag(int at) {
    return text.charAt(at + 1) == '/';
  }

  XmlElement elementAt(int start) {
    XmlElement tag = startTag(start);
    if (text.charAt(tag.end() - 2) == '/') {
      return tag;
    }
    List<XmlElement> children = new ArrayList<>();
    int at = nextTag(tag.end());
    while (!isEndTag(at)) {
      XmlElement child = elementAt(at);
      children.add(child);
      at = nextTag(child.end());
    }
    TextSpan span = new TextSpan(start, text.indexOf('>', at) + 1);
    return new XmlElement(
        tag.name(), span, new TextSpan(tag.end(), at), tag.attributes(), children);
  }

  private XmlElement startTag(int start) {
    int at = nameEnd(start + 1);
    String name = text.substring(start + 1, at);
    List<XmlElement.Attribute> attributes = new ArrayList<>(2);
    for (at = skipSpace(at); "/>".indexOf(text.charAt(at)) < 0; at = skipSpace(at)) {
      int quote = skipSpace(text.indexOf('=', at) + 1);
      TextSpan value = new TextSpan(quote + 1, text.indexOf(text.charAt(quote), quote + 1));
      attributes.add(new XmlElement.Attribute(text.substring(at, nameEnd(at)), at, value));
      at = value.end() + 1;
    }
    int end = text.indexOf('>', at) + 1;
    return new XmlElement(
        name, new TextSpan(start, end), new TextSpan(end, end), attributes, List.of());
  }

  private int nameEnd(int from) {
    int at = from;
    while (text.charAt(at) > ' ' && "/>=".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private boolean isTag(int at) {
    return text.charAt(at + 1) != '!' && text.charAt(at + 1) != '?';
  }

  /** Skips a comment, instruction, CDATA section or declaration, and notes an entity. */
  private int afterMarkup(int start) {
    if (text.startsWith("<!--", start)) {
      return text.indexOf("-->", start + 4) + 3;
    } else if (text.startsWith("<?", start)) {
      return text.indexOf("?>", start) + 2;
    } else if (text.startsWith("<![CDATA[", start)) {
      return text.indexOf("]]>", start) + 3;
    }
    Matcher entity = ENTITY.matcher(text).region(start, text.length());
    if (entity.lookingAt()) {
      entities.putIfAbsent(
          entity.group(1),
          CHARACTER
              .matcher(entity.group(3))
              .replaceAll(found -> Matcher.quoteReplacement(reference(found.group(1), false))));
    }
    int at = start;
    for (char c = '<'; c != '>' && c != '['; c = text.charAt(at)) {
      at = c == '"' || c == '\'' ? text.indexOf(c, at + 1) + 1 : at + 1;
    }
    return at;
  }

  String value(XmlElement.Attribute attribute) {
    return decode(attribute.value().in(text), true);
  }

  /** The characters that an attribute's value, or an element's content, stands for. */
  String decode(String raw, boolean inAttribute) {
    String spaced = inAttribute ? raw.replace('\n', ' ').replace('\t', ' ') : raw;
    if (raw.indexOf('&') < 0 && raw.indexOf('<') < 0) {
      return spaced;
    }
    StringBuilder decoded = new StringBuilder();
    int at = 0;
    while (at < spaced.length()) {
      if (spaced.charAt(at) == '&') {
        int end = spaced.indexOf(';', at);
        decoded.append(reference(spaced.substring(at + 1, end), inAttribute));
        at = end + 1;
      } else if (spaced.startsWith("<![CDATA[", at)) {
        int end = spaced.indexOf("]]>", at);
        decoded.append(spaced, at + "<![CDATA[".length(), end);
        at = end + 3;
      } else if (spaced.startsWith("<!--", at)) {
        at = spaced.indexOf("-->", at + 4) + 3;
      } else if (spaced.startsWith("<?", at)) {
        at = spaced.indexOf("?>", at) + 2;
      } else if (spaced.charAt(at) == '<') {
        throw new CannotSplice("one of its entities holds elements");
      } else {
        decoded.append(spaced.charAt(at++));
      }
    }
    return decoded.toString();
  }

  private String reference(String name, boolean inAttribute) {
    if (name.startsWith("#")) {
      return Character.toString(
          name.startsWith("#x")
              ? Integer.parseInt(name.substring(2), 16)
              : Integer.parseInt(name.substring(1)));
    }
    if (PREDEFINED.containsKey(name)) {
      return PREDEFINED.get(name);
    }
    String replacement = entities.get(name);
    if (replacement == null) {
      throw new CannotSplice("its entity " + name + " is declared by another entity");
    }
    return decode(replacement, inAttribute);
  }

  /** The characters that an entity stands for, or none if it cannot stand in an attribute. */
  String entityValue(String name) {
    try {
      return reference(name, true);
    } catch (CannotSplice unusable) {
      return "";
    }
  }

  int skipSpace(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  /** The white space that ends at an offset. */
  String spaceBefore(int offset) {
    int at = offset;
    while (at > 0 && text.charAt(at - 1) <= ' ') {
      at--;
    }
    return text.substring(at, offset);
  }

  /** The line break and indentation before an offset, or nothing if it does not begin a line. */
  String breakBefore(int offset) {
    String space = spaceBefore(offset);
    return space.contains("\n") ? space.substring(space.lastIndexOf('\n')) : "";
  }

  /** The end of the line if only spaces and comments lead there, and else the offset itself. */
  int lineEnd(int offset) {
    int at = offset;
    while (at < text.length() && text.charAt(at) != '\n') {
      if (text.charAt(at) > ' ' && !text.startsWith("<!--", at)) {
        return offset;
      }
      at = text.charAt(at) > ' ' ? afterMarkup(at) : at + 1;
    }
    return at;
  }

  /** A span with the line break before it and the spaces after it, if it has its lines alone. */
  TextSpan withLines(TextSpan span) {
    int end = lineEnd(span.end());
    String before = breakBefore(span.start());
    boolean endsLine = text.startsWith("\n", end) && skipSpace(span.end()) >= end;
    return endsLine && !before.isEmpty() ? new TextSpan(span.start() - before.length(), end) : span;
  }
}
