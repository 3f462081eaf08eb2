package org.ontoevolve.internal.owlapi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.rdf.BlankScope;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.SyntaxFault;
import org.ontoevolve.internal.rdf.TermProfile;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNaryAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;

/** Reads the three OWL syntaxes. Each axiom becomes triples as soon as it is parsed. */
public final class OwlReader {
  private static final Pattern UNEXPECTED =
      Pattern.compile("Encountered unexpected token: ?(\"(?:[^\"\\\\]|\\\\.)*+\"|<EOF>)");

  private OwlReader() {}

  /**
   * Sends the triples and prefixes of a text to a sink.
   *
   * @throws SyntaxFault if the text is malformed
   */
  public static void read(
      Syntax syntax, String text, TermProfile profile, BlankScope blanks, StreamRDF sink) {
    LineFeed lines = new LineFeed(text);
    OwlNodes nodes = new OwlNodes(blanks, profile, lines::line);
    AxiomTriples triples = new AxiomTriples(nodes, sink::triple);
    OWLOntology header =
        OfflineManager.passingOn(syntax == Syntax.MANCHESTER ? once(triples::add) : triples::add);
    parse(syntax, text, lines, header)
        .forEach((name, namespace) -> sink.prefix(name.substring(0, name.length() - 1), namespace));
    OWLOntologyID id = header.getOntologyID();
    if (id.isAnonymous()
        && header.annotationsAsList().isEmpty()
        && header.importsDeclarations().findAny().isEmpty()) {
      return;
    }
    Node node = id.getOntologyIRI().map(nodes::iri).orElseGet(nodes::blank);
    sink.triple(Triple.create(node, OwlTerms.TYPE, OwlTerms.owl("Ontology")));
    id.getVersionIRI()
        .ifPresent(
            version ->
                sink.triple(Triple.create(node, OwlTerms.owl("versionIRI"), nodes.iri(version))));
    triples.addHeader(node, header);
  }

  /** Protégé writes an axiom about two terms in the frames of both, and it is still one. */
  private static Consumer<OWLAxiom> once(Consumer<OWLAxiom> axioms) {
    Set<OWLAxiom> seen = new HashSet<>();
    return axiom -> {
      boolean ofTerms =
          axiom instanceof OWLNaryAxiom<?> nary
              && nary.getOperandsAsList().size() == 2
              && nary.operands().allMatch(OWLEntity.class::isInstance);
      if (!ofTerms || seen.add(axiom)) {
        axioms.accept(axiom);
      }
    };
  }

  /**
   * Passes on the axioms of a text, and gives an ontology that holds only its header.
   *
   * @throws SyntaxFault if the text is malformed
   */
  public static OWLOntology axioms(Syntax syntax, String text, Consumer<OWLAxiom> axioms) {
    OWLOntology header = OfflineManager.passingOn(axioms);
    parse(syntax, text, new LineFeed(text), header);
    return header;
  }

  /** Gives the prefixes, whose names end in a colon. */
  private static Map<String, String> parse(
      Syntax syntax, String text, LineFeed lines, OWLOntology target) {
    try {
      if (syntax == Syntax.MANCHESTER) {
        ManchesterOutline outline = new ManchesterOutline(text);
        new ManchesterReader(outline).parse(text, target);
        return outline.prefixes();
      }
      if (syntax == Syntax.OWLXML) {
        OwlXmlCheck.check(text);
      }
      OWLParser parser =
          syntax == Syntax.OWLXML ? new OWLXMLParser() : new OWLFunctionalSyntaxOWLParser();
      OWLOntologyLoaderConfiguration settings = new OWLOntologyLoaderConfiguration();
      Map<String, String> prefixes =
          new HashMap<>(
              parser
                  .parse(lines.asSource(), target, settings)
                  .asPrefixOWLDocumentFormat()
                  .getPrefixName2PrefixMap());
      // The OWL API adds prefixes that the file lacks.
      prefixes
          .entrySet()
          .removeIf(
              prefix ->
                  !prefix.getKey().endsWith(":")
                      || !text.contains(prefix.getValue() + (syntax == Syntax.OWLXML ? "" : ">")));
      return prefixes;
    } catch (SyntaxFault fault) {
      throw fault;
    } catch (RuntimeException e) {
      // Malformed text makes these parsers fail in many ways, not all of them declared.
      throw new SyntaxFault(lines.line(), "not valid " + syntax + ": " + reason(e));
    } catch (StackOverflowError e) {
      throw new SyntaxFault(lines.line(), "the nesting is too deep to read");
    }
  }

  private static String reason(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        Objects.requireNonNullElse(cause.getMessage(), "a part is missing or out of place");
    Matcher token = UNEXPECTED.matcher(message);
    if (token.lookingAt()) {
      return token.group(1).equals("<EOF>")
          ? "the file ends too early; a bracket or a quote is not closed"
          : "did not expect " + token.group(1);
    }
    return message
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\S+Exception: ", "")
        .replaceFirst(" \\(Line -?\\d+\\)$", "");
  }
}
