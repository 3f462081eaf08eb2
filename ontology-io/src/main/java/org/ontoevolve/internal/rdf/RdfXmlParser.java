package org.ontoevolve.internal.rdf;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Feeds Jena's RDF/XML handler from an XML parser of our own setting. Jena's own set-up skips
 * external entities in silence, and stops at 64,000 entity references, which large ontologies pass.
 */
public final class RdfXmlParser extends XMLFilterImpl {
  private static final String JENA_HANDLER = "org.apache.jena.riot.lang.rdfxml.rrx.ParserRRX_SAX";
  private static final String SAX = "http://xml.org/sax/";

  private final ErrorHandler diagnostics;
  private final StreamRDF sink;
  private final Set<String> prefixNames = new HashSet<>();
  private @Nullable Locator locator;
  private boolean rootSeen;

  private RdfXmlParser(XMLReader parent, ErrorHandler diagnostics, StreamRDF sink) {
    super(parent);
    this.diagnostics = diagnostics;
    this.sink = sink;
  }

  public static void parse(Reader text, long fileLength, TermProfile profile, StreamRDF sink) {
    try {
      new RdfXmlParser(xmlReader(fileLength), profile.getErrorHandler(), sink)
          .run(text, jenaHandler(profile, sink));
    } catch (SAXException | ParserConfigurationException | ReflectiveOperationException e) {
      throw new IllegalStateException("The RDF/XML parser cannot be set up", e);
    }
  }

  private void run(Reader text, ContentHandler jena) throws SAXException {
    Declarations declarations = new Declarations((LexicalHandler) jena);
    setProperty(SAX + "properties/lexical-handler", declarations);
    setProperty(SAX + "properties/declaration-handler", declarations);
    setContentHandler(jena);
    try {
      parse(new InputSource(text));
    } catch (SAXParseException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith("JAXP0001")
          ? new SyntaxFault(0, "its XML entities expand to far more than the file's size")
          : new SyntaxFault(e.getLineNumber(), message);
    } catch (SAXException | IOException | JenaException | IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  /** A parser that opens nothing, and whose limits on entities grow with the file. */
  private static XMLReader xmlReader(long fileLength)
      throws SAXException, ParserConfigurationException {
    XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    reader.setFeature(SAX + "features/namespace-prefixes", true);
    reader.setFeature(SAX + "features/external-general-entities", false);
    reader.setFeature(SAX + "features/external-parameter-entities", false);
    reader.setFeature(SAX + "features/resolve-dtd-uris", false);
    reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    limit(reader, "entityExpansionLimit", 64_000 + 4 * fileLength);
    limit(reader, "entityReplacementLimit", 3_000_000 + 4 * fileLength);
    limit(reader, "totalEntitySizeLimit", 5_000_000 + 100 * fileLength);
    return reader;
  }

  private static void limit(XMLReader reader, String name, long value) throws SAXException {
    reader.setProperty(
        "http://www.oracle.com/xml/jaxp/properties/" + name,
        Long.toString(Math.min(value, Integer.MAX_VALUE)));
  }

  /** Jena has no public way to give its handler another XML parser. */
  private static ContentHandler jenaHandler(TermProfile profile, StreamRDF sink)
      throws ReflectiveOperationException {
    var constructor =
        Class.forName(JENA_HANDLER)
            .getDeclaredConstructor(
                String.class, ParserProfile.class, StreamRDF.class, Context.class);
    constructor.setAccessible(true);
    return (ContentHandler)
        constructor.newInstance(IriChecks.DEFAULT_BASE, profile, sink, RIOT.getContext().copy());
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
    super.setDocumentLocator(documentLocator);
  }

  /** Jena reports only the prefixes of rdf:RDF; an inner one counts too if its name is new. */
  @Override
  public void startPrefixMapping(String name, String namespace) throws SAXException {
    if ((!rootSeen || !name.isEmpty()) && prefixNames.add(name)) {
      sink.prefix(name, namespace);
    }
    super.startPrefixMapping(name, namespace);
  }

  @Override
  public void startElement(
      String namespace, String name, String qualifiedName, Attributes attributes)
      throws SAXException {
    if (!rootSeen) {
      rootSeen = true;
      checkRoot(namespace, name, attributes);
    }
    super.startElement(namespace, name, qualifiedName, attributes);
  }

  private void checkRoot(String namespace, String name, Attributes attributes) {
    if (name.equalsIgnoreCase("html")) {
      throw fault(SyntaxFault.HTML_GIVEN);
    }
    if (namespace.equals(SyntaxVocabulary.OWL)
        && name.equals("Ontology")
        && attributes.getValue(SyntaxVocabulary.RDF, "about") == null) {
      throw fault("this is OWL/XML" + SyntaxFault.CONVERT);
    }
    boolean declaresRdf =
        IntStream.range(0, attributes.getLength())
            .anyMatch(index -> attributes.getValue(index).equals(SyntaxVocabulary.RDF));
    if (namespace.isEmpty()) {
      throw fault("this is XML but not RDF/XML: its root element <" + name + "> has no namespace");
    }
    if (!declaresRdf) {
      diagnostics.warning(
          "the root element <" + name + "> does not declare the RDF namespace; is this RDF/XML?",
          line(),
          0);
    }
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }

  private SyntaxFault fault(String reason) {
    return new SyntaxFault(line(), reason);
  }

  private int line() {
    return locator == null ? 0 : locator.getLineNumber();
  }

  /** Refuses what the file wants from outside, and passes on comments for XML literals. */
  private final class Declarations extends DefaultHandler2 {
    private final LexicalHandler jena;

    Declarations(LexicalHandler jena) {
      this.jena = jena;
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
      if (name.equalsIgnoreCase("html")) {
        throw fault(SyntaxFault.HTML_GIVEN);
      }
      if (systemId != null) {
        throw fault(
            "the external DTD "
                + systemId
                + " is never fetched; remove the reference, and declare its entities in the file");
      }
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
      throw fault(
          "the external entity "
              + name
              + " ("
              + systemId
              + ") is never fetched; put its text in the file");
    }

    @Override
    public void comment(char[] text, int start, int length) throws SAXException {
      jena.comment(text, start, length);
    }
  }
}
