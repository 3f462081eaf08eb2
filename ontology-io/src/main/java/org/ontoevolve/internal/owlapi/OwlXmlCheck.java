package org.ontoevolve.internal.owlapi;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.OfflineXml;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.semanticweb.owlapi.vocab.OWLXMLVocabulary;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Goes through OWL/XML before the OWL API does, which would skip an unknown element or an external
 * entity in silence.
 */
final class OwlXmlCheck extends DefaultHandler {
  private static final Set<String> ELEMENTS =
      Stream.concat(
              Arrays.stream(OWLXMLVocabulary.values()).map(OWLXMLVocabulary::getShortForm),
              Stream.of("Prefix", "Import"))
          .collect(Collectors.toSet());
  private @Nullable Locator locator;

  private OwlXmlCheck() {}

  static void check(String text) {
    OfflineXml.parse(new StringReader(text), text.length(), new OwlXmlCheck());
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String namespace, String name, String written, Attributes attributes) {
    if (!ELEMENTS.contains(name)) {
      throw new SyntaxFault(
          locator == null ? 0 : locator.getLineNumber(),
          "OWL/XML has no element <" + written + ">");
    }
  }
}
