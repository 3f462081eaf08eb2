package org.ontoevolve.internal.sandbox;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Reader;
import java.io.StringReader;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.sparql.lang.arq.javacc.ARQParserConstants;
import org.apache.jena.sparql.lang.arq.javacc.ARQParserTokenManager;
import org.apache.jena.sparql.lang.arq.javacc.SimpleCharStream;
import org.apache.jena.sparql.lang.arq.javacc.Token;
import org.apache.jena.sparql.lang.arq.javacc.TokenMgrError;
import org.ontoevolve.error.InputException;

/**
 * The text of a query or update, screened token by token before it is parsed. That finds SERVICE
 * wherever it stands, and deep nesting before it can exhaust the stack.
 */
public final class SparqlText {
  private static final int MAX_DEPTH = 200;

  /** Jena's planning cannot be stopped, and takes twice as long for each further level. */
  private static final int MAX_EXISTS_DEPTH = 8;

  private final String content;
  private final String source;
  private final IntList operationLines = new IntArrayList();
  private final Object2IntOpenHashMap<String> iriLines = new Object2IntOpenHashMap<>();

  public SparqlText(String content, String source) {
    this.content = content.startsWith("\uFEFF") ? content.substring(1) : content;
    this.source = source;
    screen();
  }

  private void screen() {
    SimpleCharStream characters = new SimpleCharStream(reader());
    ARQParserTokenManager tokens = new ARQParserTokenManager(characters);
    int depth = 0;
    boolean betweenOperations = true;
    IntArrayList openExists = new IntArrayList();
    int before = ARQParserConstants.EOF;
    int last = ARQParserConstants.EOF;
    try {
      for (Token token = tokens.getNextToken();
          token.kind != ARQParserConstants.EOF;
          token = tokens.getNextToken()) {
        refuseIfForbidden(token);
        depth += nesting(token);
        if (depth > MAX_DEPTH) {
          throw fault(token.beginLine, "brackets are nested more than " + MAX_DEPTH + " deep");
        }
        trackExists(token, depth, openExists);
        if (last == ARQParserConstants.LBRACE && isPathLength(before, token)) {
          throw fault(token.beginLine, "a path's length in braces is not part of SPARQL 1.1");
        }
        before = last;
        last = token.kind;
        if (depth == 0 && token.kind == ARQParserConstants.SEMICOLON) {
          betweenOperations = true;
        } else if (betweenOperations && !isPrologue(token)) {
          betweenOperations = false;
          operationLines.add(token.beginLine);
        }
      }
    } catch (TokenMgrError e) {
      throw fault(
          characters.getBeginLine(),
          "cannot read what starts at column "
              + characters.getBeginColumn()
              + "; look for a misspelt keyword, an unclosed quote or a name without its prefix");
    }
  }

  private void trackExists(Token token, int depth, IntArrayList open) {
    if (token.kind == ARQParserConstants.EXISTS) {
      open.push(depth);
    } else if (token.kind == ARQParserConstants.RBRACE
        && !open.isEmpty()
        && open.topInt() == depth) {
      open.popInt();
    }
    if (open.size() > MAX_EXISTS_DEPTH) {
      throw fault(token.beginLine, "EXISTS is nested more than " + MAX_EXISTS_DEPTH + " deep");
    }
  }

  /**
   * Whether the tokens around a brace make it Jena's {@code path{n,m}}, which it writes out in
   * full.
   */
  private static boolean isPathLength(int before, Token after) {
    return switch (before) {
      case ARQParserConstants.IRIref,
          ARQParserConstants.PNAME_LN,
          ARQParserConstants.PNAME_NS,
          ARQParserConstants.KW_A,
          ARQParserConstants.RPAREN ->
          after.kind == ARQParserConstants.INTEGER || after.kind == ARQParserConstants.COMMA;
      default -> false;
    };
  }

  private void refuseIfForbidden(Token token) {
    String cause =
        switch (token.kind) {
          case ARQParserConstants.SERVICE -> "SERVICE is refused: no other endpoint is ever called";
          case ARQParserConstants.LOAD ->
              "LOAD is refused: nothing is ever fetched; send the triples with INSERT DATA";
          case ARQParserConstants.CALL,
              ARQParserConstants.JSON,
              ARQParserConstants.AGG,
              ARQParserConstants.FOLD,
              ARQParserConstants.UNFOLD ->
              token.image + " is not part of SPARQL 1.1";
          case ARQParserConstants.LT2,
              ARQParserConstants.L_TRIPLE,
              ARQParserConstants.L_ANN,
              ARQParserConstants.TILDE,
              ARQParserConstants.TRIPLE ->
              "RDF 1.2 triple terms and annotations are not supported";
          default -> null;
        };
    if (cause != null) {
      throw fault(token.beginLine, cause);
    }
  }

  private static int nesting(Token token) {
    return switch (token.kind) {
      case ARQParserConstants.LBRACE, ARQParserConstants.LPAREN, ARQParserConstants.LBRACKET -> 1;
      case ARQParserConstants.RBRACE, ARQParserConstants.RPAREN, ARQParserConstants.RBRACKET -> -1;
      default -> 0;
    };
  }

  private static boolean isPrologue(Token token) {
    return switch (token.kind) {
      case ARQParserConstants.PREFIX,
          ARQParserConstants.BASE,
          ARQParserConstants.PNAME_NS,
          ARQParserConstants.IRIref ->
          true;
      default -> false;
    };
  }

  Reader reader() {
    return new StringReader(content);
  }

  /** The line on which an operation, counted from 0, begins. */
  public int lineOfOperation(int index) {
    return index < operationLines.size() ? operationLines.getInt(index) : 0;
  }

  void noteIri(String iri, int line) {
    iriLines.putIfAbsent(iri, line);
  }

  /** The IRIs that the parser has met. */
  public Set<String> iris() {
    return new TreeSet<>(iriLines.keySet());
  }

  /** The first line with the IRI, or 0. */
  public int lineOf(String iri) {
    return iriLines.getInt(iri);
  }

  public InputException fault(int line, String cause) {
    return new InputException(source, line, cause);
  }

  /** For chains of operators, which Jena follows by recursion although they have no brackets. */
  public InputException tooComplex() {
    return fault(0, "an expression or pattern is too long to evaluate; split it, or use VALUES");
  }
}
