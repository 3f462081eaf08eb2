package org.ontoevolve.internal.rdf;

import java.io.IOException;
import java.io.Reader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.jena.shared.JenaException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Parses XML, and refuses an external DTD or entity. Each failure is a {@link SyntaxFault}. */
public final class OfflineXml extends XMLFilterImpl {
  private static final String SAX = "http://xml.org/sax/";
  private @Nullable Locator locator;

  private OfflineXml(XMLReader parent) {
    super(parent);
  }

  public static void parse(Reader text, long fileLength, ContentHandler content) {
    parse(text, fileLength, content, new DefaultHandler2());
  }

  static void parse(Reader text, long fileLength, ContentHandler content, LexicalHandler comments) {
    try {
      new OfflineXml(xmlReader(fileLength)).run(text, content, comments);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("The XML parser cannot be set up", e);
    }
  }

  private void run(Reader text, ContentHandler content, LexicalHandler comments)
      throws SAXException {
    Declarations declarations = new Declarations(comments);
    setProperty(SAX + "properties/lexical-handler", declarations);
    setProperty(SAX + "properties/declaration-handler", declarations);
    setContentHandler(content);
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

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
    super.setDocumentLocator(documentLocator);
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }

  private SyntaxFault fault(String reason) {
    return new SyntaxFault(locator == null ? 0 : locator.getLineNumber(), reason);
  }

  /** Refuses what the file wants from outside, and passes on comments for XML literals. */
  private final class Declarations extends DefaultHandler2 {
    private final LexicalHandler comments;

    Declarations(LexicalHandler comments) {
      this.comments = comments;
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
      comments.comment(text, start, length);
    }
  }
}
