package org.ontoevolve.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.BlankScope;
import org.ontoevolve.internal.rdf.ParserDiagnostics;
import org.ontoevolve.internal.rdf.RdfXmlParser;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.ontoevolve.internal.rdf.TermProfile;
import org.ontoevolve.internal.rdf.TextReader;
import org.ontoevolve.internal.rdf.TextSource;
import org.ontoevolve.internal.rdf.TurtleParser;

/**
 * Goes through a text that has been read before, and gives each triple with its line, so that a
 * fault in their meaning can be placed. JSON-LD, OBO, the OWL syntaxes and pipes give nothing.
 */
public final class TripleLines {
  private TripleLines() {}

  public static void scan(Path file, ObjLongConsumer<Triple> sink) {
    if (Files.isRegularFile(file)) {
      scan(TextSource.of(file), sink);
    }
  }

  public static void scan(String text, String sourceName, ObjLongConsumer<Triple> sink) {
    scan(TextSource.of(text, sourceName), sink);
  }

  private static void scan(TextSource source, ObjLongConsumer<Triple> sink) {
    for (Syntax syntax :
        FormatSniffer.candidates(
            source.name(), FormatSniffer.syntaxOfName(source.name()), source.head())) {
      if (syntax == Syntax.JSONLD
          || syntax == Syntax.OBO
          || syntax.isOwl()
          || scanAs(source, syntax, sink)) {
        return;
      }
    }
  }

  private static boolean scanAs(TextSource source, Syntax syntax, ObjLongConsumer<Triple> sink) {
    BlankScope blanks = new BlankScope(NodeFactory::createBlankNode, NodeFactory::createBlankNode);
    TermProfile profile = TermProfile.forFile(syntax, new ParserDiagnostics(), blanks);
    StreamRDF stream =
        new StreamRDFBase() {
          @Override
          public void triple(Triple triple) {
            sink.accept(triple, profile.lastLine());
          }

          @Override
          public void quad(Quad quad) {
            triple(quad.asTriple());
          }
        };
    try (TextReader text = source.open()) {
      if (syntax == Syntax.RDFXML) {
        RdfXmlParser.parse(text, source.length(), profile, stream);
      } else {
        TurtleParser.parse(syntax, text, profile, stream);
      }
      return true;
    } catch (SyntaxFault anotherSyntax) {
      return false;
    }
  }
}
