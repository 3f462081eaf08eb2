package org.ontoevolve.internal.sandbox;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.irix.IRIx;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.lang.arq.javacc.ARQParser;
import org.apache.jena.sparql.lang.arq.javacc.ParseException;
import org.apache.jena.sparql.lang.arq.javacc.Token;
import org.apache.jena.sparql.modify.UpdateRequestSink;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.rdf.NameScope;
import org.ontoevolve.internal.rdf.Prefixes;

/**
 * Jena's parser, with the prefixes of a knowledge base and with IRIs read as its files are. It is
 * the one for Jena's own dialect, since the strict one needs a stack frame for each triple.
 */
public final class SparqlParser extends ARQParser {
  private static final int MAX_QUOTED = 40;

  private final SparqlText text;
  private final Map<String, String> prefixes;

  private interface Production {
    void parse() throws ParseException;
  }

  public SparqlParser(SparqlText text, NameScope kb) {
    super(text.reader());
    this.text = text;
    this.prefixes = Prefixes.of(kb);
  }

  public Query query() {
    Query parsed = new Query();
    parsed.setBase(IRIx.create(IriChecks.DEFAULT_BASE));
    parsed.setStrict(true);
    setQuery(parsed);
    run(
        () -> {
          QueryUnit();
          SyntaxVarScope.check(parsed);
          parsed.ensureResultVars();
        });
    return parsed;
  }

  public List<Update> operations() {
    UpdateRequest request = new UpdateRequest();
    request.setBase(IRIx.create(IriChecks.DEFAULT_BASE));
    setUpdate(request, new UpdateRequestSink(request));
    run(this::UpdateUnit);
    return request.getOperations();
  }

  private void run(Production production) {
    try {
      production.parse();
    } catch (ParseException e) {
      throw unexpected(e);
    } catch (QueryParseException e) {
      throw text.fault(e.getLine() > 0 ? e.getLine() : token.beginLine, withoutPlace(e));
    } catch (JenaException e) {
      throw text.fault(token.beginLine, withoutPlace(e));
    } catch (StackOverflowError e) {
      throw text.tooComplex();
    }
  }

  private static String withoutPlace(Exception e) {
    return String.valueOf(e.getMessage())
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\[?[Ll]ine:? \\d+, col(umn)?:? \\d+ *[:\\]] *", "");
  }

  private InputException unexpected(ParseException e) {
    if (e.currentToken == null) {
      return text.fault(token.beginLine, withoutPlace(e));
    }
    Token found = e.currentToken.next;
    List<String> expected =
        Arrays.stream(e.expectedTokenSequences)
            .map(kinds -> e.tokenImage[kinds[0]])
            .distinct()
            .toList();
    boolean few =
        expected.size() <= 6 && expected.stream().allMatch(image -> image.startsWith("\""));
    String hint = few ? "; expected " + String.join(" or ", expected) : "";
    if (found.kind == EOF) {
      return text.fault(e.currentToken.endLine, "the text ends too early" + hint);
    }
    String image = found.image.substring(0, Math.min(MAX_QUOTED, found.image.length()));
    return text.fault(
        found.beginLine, "unexpected '" + image + "' at column " + found.beginColumn + hint);
  }

  @Override
  protected String resolveIRI(String iri, int line, int column) {
    String resolved = IriChecks.hasScheme(iri) ? iri : super.resolveIRI(iri, line, column);
    text.noteIri(resolved, line);
    return resolved;
  }

  @Override
  protected String resolvePName(String name, int line, int column) {
    String prefix = name.substring(0, name.indexOf(':'));
    String declared = getPrologue().getPrefix(prefix);
    String namespace = declared != null ? declared : prefixes.get(prefix);
    if (namespace == null) {
      Set<String> known = new HashSet<>(prefixes.keySet());
      known.addAll(getPrologue().getPrefixMapping().getNsPrefixMap().keySet());
      throw text.fault(line, Prefixes.unknown(prefix, known));
    }
    String iri = namespace + unescapePName(name.substring(prefix.length() + 1), line, column);
    text.noteIri(iri, line);
    return iri;
  }
}
