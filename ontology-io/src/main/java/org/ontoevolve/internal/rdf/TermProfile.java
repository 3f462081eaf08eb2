package org.ontoevolve.internal.rdf;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;

/**
 * How Jena's parsers make terms here. An absolute IRI stays as typed in every syntax, and each
 * distinct one is checked once.
 */
public final class TermProfile extends ParserProfileStd {
  private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]++(-[a-zA-Z0-9]++)*+");

  private final Map<String, Node> iris = new HashMap<>();
  private final Predicate<Node> trusted;
  private final boolean allowsRelative;
  private ToLongFunction<String> lineOfIri = iri -> 0;
  private boolean warnedOfBase;
  private long lastLine;

  private TermProfile(
      ParserDiagnostics diagnostics,
      BlankScope blanks,
      Predicate<Node> trusted,
      boolean allowsRelative,
      boolean strict) {
    super(
        blanks,
        diagnostics,
        IRIxResolver.create(IriChecks.DEFAULT_BASE).build(),
        PrefixMapFactory.create(),
        RIOT.getContext(),
        true,
        strict);
    this.trusted = trusted;
    this.allowsRelative = allowsRelative;
  }

  public static TermProfile forFile(
      Syntax syntax, ParserDiagnostics diagnostics, BlankScope blanks) {
    boolean allowsRelative = syntax != Syntax.NTRIPLES && syntax != Syntax.NQUADS;
    return new TermProfile(diagnostics, blanks, node -> false, allowsRelative, true);
  }

  /** Knows the KB's prefixes, and does not complain again of the IRIs that the KB has. */
  static TermProfile forChange(NameScope kb, ParserDiagnostics diagnostics, BlankScope blanks) {
    TermProfile profile = new TermProfile(diagnostics, blanks, kb::mentions, true, false);
    profile.getPrefixMap().putAll(Prefixes.of(kb));
    return profile;
  }

  /** Sets where warnings get their line when the parser gives none. */
  void locateBy(ToLongFunction<String> lineOfIri) {
    this.lineOfIri = lineOfIri;
  }

  @Override
  public String resolveIRI(String iri, long line, long column) {
    return IriChecks.hasScheme(iri)
        ? absolute(iri, line).getURI()
        : absolute(resolve(iri, line), line).getURI();
  }

  @Override
  public Node createURI(String iri, long line, long column) {
    if (iri.startsWith("_:")) {
      return getFactorRDF().createBlankNode(iri.substring(2));
    }
    return absolute(IriChecks.hasScheme(iri) ? iri : resolve(iri, line), line);
  }

  @Override
  public Node createURI(IRIx iri, long line, long column) {
    return createURI(iri.str(), line, column);
  }

  /** RDF/XML lets through tags such as en_US, which no other syntax can spell. */
  @Override
  public Node createLangLiteral(String text, String language, long line, long column) {
    if (!LANGUAGE_TAG.matcher(language).matches()) {
      throw new SyntaxFault(
          line, "the language tag \"" + language + "\" is malformed; a tag looks like en or en-US");
    }
    return super.createLangLiteral(text, language, line, column);
  }

  @Override
  public Node createTypedLiteral(String text, RDFDatatype datatype, long line, long column) {
    lastLine = line;
    try {
      return super.createTypedLiteral(text, datatype, line, column);
    } catch (NumberFormatException e) {
      return TypedLiterals.of(text, datatype.getURI());
    }
  }

  @Override
  public Node createStringLiteral(String text, long line, long column) {
    lastLine = line;
    return super.createStringLiteral(text, line, column);
  }

  /** The line of the latest triple, or in RDF/XML of the latest literal. */
  public long lastLine() {
    return lastLine;
  }

  @Override
  protected void checkTriple(Node subject, Node predicate, Node object, long line, long column) {
    lastLine = line;
    if (subject.isTripleTerm() || object.isTripleTerm()) {
      throw new SyntaxFault(line, "RDF 1.2 triple terms and annotations are not supported");
    }
    super.checkTriple(subject, predicate, object, line, column);
  }

  private String resolve(String relative, long line) {
    if (!allowsRelative) {
      throw new SyntaxFault(line, "the IRI <" + relative + "> is relative");
    }
    try {
      return IRIx.create(getBaseURI()).resolve(relative).str();
    } catch (IRIException e) {
      throw new SyntaxFault(line, "bad IRI " + e.getMessage());
    }
  }

  private Node absolute(String iri, long line) {
    Node node = iris.get(iri);
    if (node == null) {
      node = NodeFactory.createURI(iri);
      iris.put(iri, node);
      if (!trusted.test(node)) {
        check(iri, line);
      }
    }
    return node;
  }

  private void check(String iri, long line) {
    String fault = IriChecks.fault(iri);
    if (fault != null) {
      getErrorHandler()
          .warning(
              "bad IRI <" + iri + ">: " + fault, line > 0 ? line : lineOfIri.applyAsLong(iri), 0);
    }
    if (!warnedOfBase && iri.startsWith(IriChecks.DEFAULT_BASE)) {
      warnedOfBase = true;
      getErrorHandler()
          .warning(
              "the relative IRI <"
                  + iri.substring(IriChecks.DEFAULT_BASE.length())
                  + "> has no base, so it and others like it resolve against <"
                  + IriChecks.DEFAULT_BASE
                  + ">",
              line,
              0);
    }
  }
}
