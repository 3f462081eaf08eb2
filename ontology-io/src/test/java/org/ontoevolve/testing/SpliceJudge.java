package org.ontoevolve.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Syntax;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;

/** What Jena or the OWL API reads from a file, in a form that can be compared. */
public final class SpliceJudge {
  private SpliceJudge() {}

  public static Set<String> read(byte[] bytes, Syntax syntax) {
    Lang lang = RDFLanguages.nameToLang(syntax.toString());
    if (lang != null) {
      return withJena(bytes, lang);
    }
    String text = new String(bytes, UTF_8);
    return syntax == Syntax.OBO ? OwlApiJudge.readObo(text) : withOwlApi(text);
  }

  private static Set<String> withJena(byte[] bytes, Lang lang) {
    List<Quad> quads = new ArrayList<>();
    RDFParser.source(new ByteArrayInputStream(bytes))
        .lang(lang)
        .base("http://example.org/base/")
        .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
        .parse(
            new StreamRDFBase() {
              @Override
              public void triple(Triple triple) {
                quads.add(Quad.create(Quad.defaultGraphIRI, triple));
              }

              @Override
              public void quad(Quad quad) {
                quads.add(
                    quad.isDefaultGraph()
                        ? Quad.create(Quad.defaultGraphIRI, quad.asTriple())
                        : quad);
              }
            });
    Document document = Document.of(quads, Map.of()).canonical();
    return IntStream.range(0, document.size())
        .mapToObj(row -> NTriples.line(document.quad(row)))
        .collect(Collectors.toSet());
  }

  /** Functional or Manchester syntax. The imports are cut out, so that none is fetched. */
  private static Set<String> withOwlApi(String text) {
    String alone = text.replaceAll("(?m)^\\s*Import(\\(<[^>]*>\\)|:\\s*<[^>]*>)", "");
    return OwlApiJudge.read(
        alone,
        Pattern.compile("(?m)^\\s*Ontology\\(").matcher(text).find()
            ? new OWLFunctionalSyntaxOWLParser()
            : new ManchesterOWLSyntaxOntologyParser());
  }
}
