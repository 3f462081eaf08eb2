package org.ontoevolve.internal.rdf;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.util.XMLChar;

/** Writes RDF/XML as ontology editors do: typed elements, nested blank nodes and collections. */
public final class RdfXmlWriter {
  private final Document document;
  private final TextOutput out;
  private final XmlNames names;
  private final TermTexts elements;
  private final TermTexts iris;
  private final BlankNesting nesting;
  private final SubjectOrder outline;

  public RdfXmlWriter(Document document, TextOutput out) {
    this.document = document;
    this.out = out;
    names = new XmlNames(document);
    elements = new TermTexts(document.terms(), this::elementName);
    iris = new TermTexts(document.terms(), node -> iri(node.getURI()));
    nesting = new BlankNesting(document, false);
    outline = new SubjectOrder(document);
  }

  public void write() throws IOException {
    out.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<").add(names.rdf("RDF"));
    for (Map.Entry<String, String> prefix : names.namespaces().entrySet()) {
      out.line(1).add(prefix.getKey().isEmpty() ? "xmlns" : "xmlns:" + prefix.getKey());
      out.add("=\"" + escape(prefix.getValue()) + "\"");
    }
    out.add(">\n");
    for (IntArrayList rows : outline.graphs()) {
      for (SubjectOrder.Block block : outline.blocks(rows)) {
        if (!nesting.isNested(block.subject())) {
          node(block, 1);
          out.add("\n");
        }
      }
    }
    out.line(0).add("</" + names.rdf("RDF") + ">\n");
  }

  private void node(SubjectOrder.Block block, int depth) throws IOException {
    IntArrayList rows = block.rows();
    boolean typed =
        !rows.isEmpty()
            && outline.isType(rows.getInt(0))
            && !elements.of(document.object(rows.getInt(0))).isEmpty();
    String element =
        typed ? elements.of(document.object(rows.getInt(0))) : names.rdf("Description");
    out.line(depth).add("<").add(element);
    if (!nesting.isNested(block.subject()) && !nesting.isAnonymous(block.subject())) {
      reference("about", block.subject());
    }
    int start = typed ? 1 : 0;
    if (start == rows.size()) {
      out.add("/>");
      return;
    }
    out.add(">");
    for (int index = start; index < rows.size(); index++) {
      property(rows.getInt(index), depth + 1);
    }
    out.line(depth).add("</").add(element).add(">");
  }

  private void property(int row, int depth) throws IOException {
    String element = elements.of(document.predicate(row));
    int object = document.object(row);
    out.line(depth).add("<").add(element);
    if (document.terms().node(object).isLiteral()) {
      literal(document.terms().node(object));
    } else if (nesting.isList(object)) {
      attribute(names.rdf("parseType"), "Collection");
      out.add(">");
      for (int member : nesting.members(object).toIntArray()) {
        node(
            nesting.isNested(member)
                ? outline.block(member)
                : new SubjectOrder.Block(member, new IntArrayList()),
            depth + 1);
      }
      out.line(depth);
    } else if (nesting.isNested(object)) {
      out.add(">");
      node(outline.block(object), depth + 1);
      out.line(depth);
    } else {
      reference("resource", object);
      out.add("/>");
      return;
    }
    out.add("</").add(element).add(">");
  }

  private void literal(Node literal) throws IOException {
    if (literal.getLiteralBaseDirection() != null) {
      throw new UnwritableContent(
          "the literal " + NTriples.term(literal) + " has a base direction; use .ttl");
    }
    if (!literal.getLiteralLanguage().isEmpty()) {
      attribute("xml:lang", escape(literal.getLiteralLanguage()));
    } else if (!literal.getLiteralDatatypeURI().equals(SyntaxVocabulary.STRING)) {
      attribute(names.rdf("datatype"), iri(literal.getLiteralDatatypeURI()));
    }
    out.add(">").add(escape(literal.getLiteralLexicalForm()));
  }

  private void reference(String name, int id) throws IOException {
    Node node = document.terms().node(id);
    if (node.isBlank()) {
      attribute(names.rdf("nodeID"), node.getBlankNodeLabel());
    } else {
      attribute(names.rdf(name), iris.of(id));
    }
  }

  private void attribute(String name, String value) throws IOException {
    out.add(" ").add(name).add("=\"").add(value).add("\"");
  }

  /** The term as an element name, or "" if it cannot be one. */
  private String elementName(Node node) {
    return node.isURI() ? Objects.requireNonNullElse(names.element(node.getURI()), "") : "";
  }

  /** An RDF/XML parser resolves every IRI, which rejects bad ones and removes dot segments. */
  private static String iri(String iri) {
    String fault = IriChecks.fault(iri);
    try {
      if (fault == null && !IRIx.create(IriChecks.DEFAULT_BASE).resolve(iri).str().equals(iri)) {
        fault = "it would be normalised";
      }
    } catch (IRIException e) {
      fault = e.getMessage();
    }
    if (fault != null) {
      throw new UnwritableContent(
          "the IRI <" + iri + "> would not read back (" + fault + "); use .ttl");
    }
    return escape(iri);
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (!XMLChar.isValid(c)) {
        throw new UnwritableContent(
            "XML cannot hold the character "
                + IriChecks.describe(c)
                + " in "
                + NTriples.quote(text)
                + "; use .ttl");
      }
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\r' -> escaped.append("&#13;");
        default -> escaped.appendCodePoint(c);
      }
    }
    return escaped.toString();
  }
}
