package org.ontoevolve.internal.rdf;

import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Feeds Jena's RDF/XML handler from an XML parser of our own setting. Jena's own set-up skips
 * external entities in silence, and stops at 64,000 entity references, which large ontologies pass.
 */
public final class RdfXmlParser extends XMLFilterImpl {
  private static final String JENA_HANDLER = "org.apache.jena.riot.lang.rdfxml.rrx.ParserRRX_SAX";

  private final ErrorHandler diagnostics;
  private final StreamRDF sink;
  private final Set<String> prefixNames = new HashSet<>();
  private @Nullable Locator locator;
  private boolean rootSeen;

  private RdfXmlParser(ErrorHandler diagnostics, StreamRDF sink) {
    this.diagnostics = diagnostics;
    this.sink = sink;
  }

  public static void parse(Reader text, long fileLength, TermProfile profile, StreamRDF sink) {
    try {
      ContentHandler jena = jenaHandler(profile, sink);
      RdfXmlParser filter = new RdfXmlParser(profile.getErrorHandler(), sink);
      filter.setContentHandler(jena);
      OfflineXml.parse(text, fileLength, filter, (LexicalHandler) jena);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The RDF/XML parser cannot be set up", e);
    }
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

  private SyntaxFault fault(String reason) {
    return new SyntaxFault(line(), reason);
  }

  private int line() {
    return locator == null ? 0 : locator.getLineNumber();
  }
}
