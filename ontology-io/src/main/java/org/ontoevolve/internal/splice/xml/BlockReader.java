package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.DocumentBuilder;
import org.ontoevolve.internal.rdf.Prefixes;

/** Finds which element or attribute states which triple, by the grammar of RDF/XML. */
final class BlockReader {
  private static final Set<String> SYNTAX =
      Set.of("about", "ID", "nodeID", "resource", "datatype", "parseType");

  private final XmlSource source;
  private final String prologue;
  private final Function<String, Node> blanks;

  private BlockReader(XmlSource source, Function<String, Node> blanks) {
    this.source = source;
    this.blanks = blanks;
    prologue = source.text().substring(0, source.rootTag().start());
  }

  /**
   * Reads blocks, and labels their blank nodes as reading the file does. That needs every block
   * that shares a blank node with one of them.
   */
  static List<NodeElement> read(XmlSource source, XmlScope scope, List<XmlElement> blocks) {
    Map<String, Node> provisional = new HashMap<>();
    BlockReader first =
        new BlockReader(
            source, key -> provisional.computeIfAbsent(key, NodeFactory::createBlankNode));
    List<NodeElement> nodes = blocks.stream().map(block -> first.node(block, scope)).toList();
    if (provisional.isEmpty()) {
      return nodes;
    }
    DocumentBuilder builder = new DocumentBuilder();
    nodes.stream()
        .flatMap(NodeElement::triples)
        .filter(triple -> triple.getSubject().isBlank() || triple.getObject().isBlank())
        .forEach(builder::add);
    Document labelled = builder.build(Map.of(), provisional).canonical();
    BlockReader second = new BlockReader(source, labelled::blank);
    return blocks.stream().map(block -> second.node(block, scope)).toList();
  }

  private NodeElement node(XmlElement xml, XmlScope outer) {
    XmlScope scope = outer.enter(xml, source);
    XmlElement.Attribute id = scope.rdfAttribute(xml, "ID");
    Node subject = id == null ? resource(xml, scope, "about") : iri(id, scope);
    String name = scope.expand(xml.name());
    Triple type =
        name.equals(RDF.uri + "Description")
            ? null
            : Triple.create(subject, RDF.Nodes.type, NodeFactory.createURI(name));
    return new NodeElement(
        xml,
        scope,
        subject,
        type,
        attributes(xml, scope, subject),
        properties(xml, scope, subject));
  }

  private Node resource(XmlElement xml, XmlScope scope, String attributeName) {
    XmlElement.Attribute named = scope.rdfAttribute(xml, attributeName);
    XmlElement.Attribute label = scope.rdfAttribute(xml, "nodeID");
    if (named != null) {
      return iri(named, scope);
    }
    return blanks.apply(label == null ? "element" + xml.start() : "label" + source.value(label));
  }

  private Node iri(XmlElement.Attribute attribute, XmlScope scope) {
    return NodeFactory.createURI(scope.iri(attribute, source));
  }

  static boolean statesTriple(XmlElement.Attribute attribute, XmlScope scope) {
    return !attribute.name().regionMatches(true, 0, "xml", 0, 3)
        && !SYNTAX.contains(scope.rdfName(attribute));
  }

  private Map<XmlElement.Attribute, Triple> attributes(
      XmlElement xml, XmlScope scope, Node subject) {
    Map<XmlElement.Attribute, Triple> triples = new LinkedHashMap<>();
    for (XmlElement.Attribute attribute : xml.attributes()) {
      if (statesTriple(attribute, scope)) {
        triples.put(
            attribute,
            scope.rdfName(attribute).equals("type")
                ? Triple.create(subject, RDF.Nodes.type, iri(attribute, scope))
                : Triple.create(
                    subject,
                    NodeFactory.createURI(scope.expand(attribute.name())),
                    plain(source.value(attribute), scope)));
      }
    }
    return triples;
  }

  private List<PropertyElement> properties(XmlElement xml, XmlScope scope, Node subject) {
    List<PropertyElement> properties = new ArrayList<>();
    int items = 0;
    for (XmlElement child : xml.children()) {
      XmlScope inner = scope.enter(child, source);
      String predicate = inner.expand(child.name());
      if (predicate.equals(RDF.uri + "li")) {
        items++;
        predicate = RDF.uri + "_" + items;
      }
      properties.add(property(child, inner, subject, NodeFactory.createURI(predicate)));
    }
    return properties;
  }

  private PropertyElement property(XmlElement xml, XmlScope scope, Node subject, Node predicate) {
    PropertyElement.Form form = form(xml, scope);
    List<Triple> implied = new ArrayList<>();
    List<NodeElement> nodes = new ArrayList<>();
    if (form == PropertyElement.Form.NESTED || form == PropertyElement.Form.COLLECTION) {
      xml.children().forEach(child -> nodes.add(node(child, scope)));
    } else if (form == PropertyElement.Form.RESOURCE) {
      Node blank = resource(xml, scope, "resource");
      nodes.add(new NodeElement(xml, scope, blank, null, Map.of(), properties(xml, scope, blank)));
    }
    Node object =
        switch (form) {
          case TEXT -> literal(xml, scope);
          case XML_LITERAL -> parsedAlone(xml, scope);
          case REFERENCE -> resource(xml, scope, "resource");
          case NESTED, RESOURCE -> nodes.get(0).subject();
          case COLLECTION -> cells(nodes, implied);
        };
    if (form == PropertyElement.Form.REFERENCE) {
      implied.addAll(attributes(xml, scope, object).values());
    }
    XmlElement.Attribute id = scope.rdfAttribute(xml, "ID");
    if (id != null) {
      Node statement = iri(id, scope);
      implied.add(Triple.create(statement, RDF.Nodes.type, RDF.Nodes.Statement));
      implied.add(Triple.create(statement, RDF.Nodes.subject, subject));
      implied.add(Triple.create(statement, RDF.Nodes.predicate, predicate));
      implied.add(Triple.create(statement, RDF.Nodes.object, object));
    }
    return new PropertyElement(
        xml, scope, form, Triple.create(subject, predicate, object), implied, nodes);
  }

  private PropertyElement.Form form(XmlElement xml, XmlScope scope) {
    XmlElement.Attribute parseType = scope.rdfAttribute(xml, "parseType");
    if (parseType != null) {
      return switch (source.value(parseType)) {
        case "Collection" -> PropertyElement.Form.COLLECTION;
        case "Resource" -> PropertyElement.Form.RESOURCE;
        default -> PropertyElement.Form.XML_LITERAL;
      };
    }
    if (!xml.children().isEmpty()) {
      return PropertyElement.Form.NESTED;
    }
    boolean refers =
        scope.rdfAttribute(xml, "resource") != null
            || scope.rdfAttribute(xml, "nodeID") != null
            || xml.attributes().stream().anyMatch(attribute -> statesTriple(attribute, scope));
    return refers ? PropertyElement.Form.REFERENCE : PropertyElement.Form.TEXT;
  }

  private Node cells(List<NodeElement> members, List<Triple> triples) {
    Node rest = RDF.Nodes.nil;
    for (int index = members.size() - 1; index >= 0; index--) {
      Node cell = blanks.apply("cell" + members.get(index).xml().start());
      triples.add(Triple.create(cell, RDF.Nodes.first, members.get(index).subject()));
      triples.add(Triple.create(cell, RDF.Nodes.rest, rest));
      rest = cell;
    }
    return rest;
  }

  private Node literal(XmlElement xml, XmlScope scope) {
    String text = source.decode(xml.content().in(source.text()), false);
    XmlElement.Attribute datatype = scope.rdfAttribute(xml, "datatype");
    try {
      return datatype == null
          ? plain(text, scope)
          : NodeFactory.createLiteralDT(text, NodeFactory.getType(scope.iri(datatype, source)));
    } catch (NumberFormatException e) {
      return parsedAlone(xml, scope);
    }
  }

  private static Node plain(String text, XmlScope scope) {
    return scope.language().isEmpty()
        ? NodeFactory.createLiteralString(text)
        : NodeFactory.createLiteralLang(text, scope.language());
  }

  /** Leaves a literal to the reader, which alone knows how it spells embedded XML. */
  private Node parsedAlone(XmlElement xml, XmlScope scope) {
    String rdf = Prefixes.freeName("rdf", scope.namespaces());
    StringBuilder file = new StringBuilder(prologue).append("<" + rdf + ":Description");
    scope
        .with(rdf, RDF.uri)
        .namespaces()
        .forEach(
            (prefix, namespace) ->
                file.append(prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix)
                    .append("=\"" + XmlHabits.escapeValue(namespace, '"') + "\""));
    file.append(">").append(xml.span().in(source.text())).append("</" + rdf + ":Description>");
    Document alone = RdfReader.parse(file.toString(), "literal.rdf", warning -> {});
    return IntStream.range(0, alone.size())
        .mapToObj(row -> alone.quad(row).getObject())
        .filter(Node::isLiteral)
        .findFirst()
        .orElseThrow();
  }
}
