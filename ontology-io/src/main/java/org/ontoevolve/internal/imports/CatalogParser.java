package org.ontoevolve.internal.imports;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.ConflictMarkers;
import org.ontoevolve.internal.rdf.TextSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the entries of one OASIS XML catalog, and opens nothing else. The JDK's own resolver cannot
 * serve, since it fetches a {@code nextCatalog} that is a URL.
 */
final class CatalogParser extends DefaultHandler {
  /** How an entry's name is compared with an IRI. */
  enum Match {
    WHOLE,
    START,
    END,
    NEXT_CATALOG
  }

  record CatalogEntry(Match match, String name, CatalogTarget target) {}

  private final List<CatalogEntry> entries = new ArrayList<>();
  private final Deque<CatalogTarget> bases = new ArrayDeque<>();
  private @Nullable Locator locator;

  private CatalogParser(Path file) {
    bases.push(CatalogTarget.of(file));
  }

  static List<CatalogEntry> read(Path file) {
    String text = TextSource.of(file).text();
    ConflictMarkers.refuse(text, file.toString(), ConflictMarkers.Quoting.XML);
    CatalogParser handler = new CatalogParser(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.newSAXParser().parse(new InputSource(new StringReader(text)), handler);
      return handler.entries;
    } catch (SAXParseException e) {
      throw new InputException(file.toString(), e.getLineNumber(), String.valueOf(e.getMessage()));
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new IllegalStateException("The XML parser cannot be set up", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String namespace, String element, String written, Attributes given)
      throws SAXException {
    if (bases.size() == 1 && !element.equals("catalog")) {
      throw new SAXParseException("this is no XML catalog: its root is " + written, locator);
    }
    String base = given.getValue(XMLConstants.XML_NS_URI, "base");
    bases.push(bases.element().resolve(base == null ? "" : base));
    switch (element) {
      case "uri" -> add(Match.WHOLE, given, "name", "uri");
      case "system" -> add(Match.WHOLE, given, "systemId", "uri");
      case "rewriteURI" -> add(Match.START, given, "uriStartString", "rewritePrefix");
      case "rewriteSystem" -> add(Match.START, given, "systemIdStartString", "rewritePrefix");
      case "uriSuffix" -> add(Match.END, given, "uriSuffix", "uri");
      case "nextCatalog" -> add(Match.NEXT_CATALOG, given, "catalog", "catalog");
      default -> {}
    }
  }

  @Override
  public void endElement(String namespace, String element, String written) {
    bases.pop();
  }

  private void add(Match match, Attributes given, String name, String target) throws SAXException {
    for (String attribute : List.of(name, target)) {
      if (given.getValue(attribute) == null) {
        throw new SAXParseException("this entry lacks the attribute " + attribute, locator);
      }
    }
    entries.add(
        new CatalogEntry(
            match,
            CatalogTarget.decode(given.getValue(name).strip()),
            bases.element().resolve(given.getValue(target))));
  }
}
