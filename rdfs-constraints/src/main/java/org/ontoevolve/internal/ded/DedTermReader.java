package org.ontoevolve.internal.ded;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.lib.EscapeStr;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.text.Token;
import org.ontoevolve.internal.text.TokenSyntax;
import org.ontoevolve.internal.text.Tokenizer;

/** Reads the tokens and terms of a constraint file, with the prefixes declared so far. */
final class DedTermReader {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");

  private static final String NAME = "[\\p{L}_](?:[\\p{L}\\p{M}\\p{N}_]++|-(?!>))*+";
  private static final String LOCAL_CHARACTER = "[\\p{L}\\p{M}\\p{N}_%]";
  private static final String LOCAL =
      "(?:" + LOCAL_CHARACTER + "++|-(?!>)|\\.(?=" + LOCAL_CHARACTER + "))*+";

  private static final TokenSyntax FORMULA =
      TokenSyntax.withComments("#%")
          .with(Token.Kind.PREFIXED_NAME, "(?:" + NAME + ")?:" + LOCAL)
          .with(Token.Kind.WORD, NAME)
          .with(Token.Kind.IRI, "<([^<>\"{}|^`\\\\\\s]*+)>")
          .with(Token.Kind.STRING, "\"((?:[^\"\\\\\\r\\n]++|\\\\.)*+)\"")
          .with(Token.Kind.LANGUAGE, "@(" + TokenSyntax.LANGUAGE_TAG + ")")
          .with(Token.Kind.NUMBER, "[+-]?[0-9]++(?:\\.[0-9]++)?")
          .with(Token.Kind.SYMBOL, "->|!=|\\^\\^|[(),.|=]");
  private static final TokenSyntax HEADING =
      TokenSyntax.withComments("#%")
          .with(Token.Kind.WORD, NAME)
          .with(Token.Kind.SYMBOL, ":")
          .before(FORMULA);

  private final String source;
  private final Tokenizer tokens;
  private final Map<String, String> prefixes =
      new HashMap<>(
          Map.of(
              "rdf", BuiltInTerms.RDF,
              "rdfs", BuiltInTerms.RDFS,
              "owl", BuiltInTerms.OWL,
              "xsd", BuiltInTerms.XSD));

  DedTermReader(String text, String source) {
    this.source = source;
    this.tokens = new Tokenizer(text, FORMULA);
  }

  Token peek(int ahead) {
    Token token = tokens.peek(ahead);
    if (token.kind() == Token.Kind.UNKNOWN) {
      throw error(token, whyUnreadable(token.text()));
    }
    return token;
  }

  private static String whyUnreadable(String character) {
    return switch (character) {
      case "\"" -> "a string is not closed on its line";
      case "<" -> "an IRI is not closed with '>', or has a character that no IRI may have";
      case "?" -> "unexpected '?'; a variable is a word that starts with a capital letter";
      default ->
          character.matches("\\p{C}")
              ? "unexpected invisible character U+%04X".formatted(character.codePointAt(0))
              : "unexpected '" + character + "'";
    };
  }

  Token take() {
    peek(0);
    return tokens.take();
  }

  /** Takes the keyword or symbol if it is next. */
  boolean accept(String text) {
    return peek(0).is(text) && tokens.accept(text);
  }

  /** From here a colon is no part of a name, as after {@code rule} and {@code exists}. */
  void beginHeading() {
    tokens.use(HEADING);
  }

  /** Takes the colon that ends a heading. */
  void endHeading(String purpose) {
    expect(":", purpose);
    tokens.use(FORMULA);
  }

  Token expect(String text, String purpose) {
    if (!peek(0).is(text)) {
      int line = text.equals(".") ? tokens.last().line() : peek(0).line();
      throw new InputException(
          source, line, "expected '" + text + "' " + purpose + ", found " + peek(0).quoted());
    }
    return take();
  }

  InputException error(Token token, String cause) {
    return new InputException(source, token.line(), cause);
  }

  /** Reads what follows the keyword {@code prefix}. */
  void declarePrefix() {
    Token name = take();
    Token namespace = take();
    if (name.kind() != Token.Kind.PREFIXED_NAME
        || !name.text().endsWith(":")
        || namespace.kind() != Token.Kind.IRI) {
      throw error(name, "a prefix is declared as: prefix ex: <http://example.org/>");
    }
    prefixes.put(name.text().substring(0, name.text().length() - 1), iri(namespace));
    accept(".");
  }

  /** The IRI that a token spells, in full or with a prefix. */
  String iri(Token token) {
    if (token.kind() == Token.Kind.IRI) {
      if (!SCHEME.matcher(token.text()).lookingAt()) {
        throw error(
            token, "<" + token.text() + "> is a relative IRI; write it in full, or with a prefix");
      }
      return token.text();
    }
    if (token.kind() != Token.Kind.PREFIXED_NAME) {
      throw error(token, "expected an IRI or a prefixed name, found " + token.quoted());
    }
    int colon = token.text().indexOf(':');
    String prefix = token.text().substring(0, colon);
    String namespace = prefixes.get(prefix);
    if (namespace == null) {
      throw error(
          token,
          "the prefix '" + prefix + ":' is not declared; add a line: prefix " + prefix + ": <...>");
    }
    return namespace + token.text().substring(colon + 1);
  }

  /** Reads an IRI, a prefixed name or a literal. */
  Node constant() {
    Token token = take();
    return switch (token.kind()) {
      case IRI, PREFIXED_NAME -> NodeFactory.createURI(iri(token));
      case NUMBER ->
          typed(
              token.text(),
              BuiltInTerms.XSD + (token.text().contains(".") ? "decimal" : "integer"));
      case STRING -> literal(unescape(token));
      default -> {
        if (token.is("true") || token.is("false")) {
          yield typed(token.text(), BuiltInTerms.XSD + "boolean");
        }
        throw error(
            token,
            "expected a term, found "
                + token.quoted()
                + "; a variable starts with a capital letter, and a name has a prefix");
      }
    };
  }

  private Node literal(String text) {
    if (peek(0).kind() == Token.Kind.LANGUAGE) {
      return NodeFactory.createLiteralLang(text, take().text());
    }
    return accept("^^") ? typed(text, iri(take())) : NodeFactory.createLiteralString(text);
  }

  private static Node typed(String text, String datatype) {
    return NodeFactory.createLiteralDT(text, TypeMapper.getInstance().getSafeTypeByName(datatype));
  }

  private String unescape(Token string) {
    try {
      return EscapeStr.unescapeStr(string.text());
    } catch (AtlasException e) {
      throw error(string, "a string has a backslash that starts no known escape");
    }
  }
}
