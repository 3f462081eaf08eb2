package org.ontoevolve.internal.rdf;

import java.io.Reader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.lang.LangNTriples;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.lang.LangTurtle;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.shared.JenaException;

/** Runs Jena's parsers for Turtle and its relatives, so that every failure has a line. */
public final class TurtleParser {
  private static final String UNDEFINED_PREFIX = "Undefined prefix: ";
  private static final Pattern BARE_WORD =
      Pattern.compile(
          "(?:Unrecognized keyword: |(?:Out of place|Unrecognized).*KEYWORD:)([^\\]]+)]?");

  private TurtleParser() {}

  static String notATerm(String word) {
    return "'" + word + "' is not a term; write a prefixed name, an <IRI> or a \"literal\"";
  }

  public static void parse(Syntax syntax, Reader text, TermProfile profile, StreamRDF sink) {
    Tokenizer tokens = tokenizer(text, profile);
    guard(
        tokens,
        profile,
        () -> {
          switch (syntax) {
            case NTRIPLES -> new LangNTriples(tokens, profile, sink).parse();
            case NQUADS -> new LangNQuads(tokens, profile, sink).parse();
            case TRIG -> new LangTriG(tokens, profile, sink).parse();
            default -> new LangTurtle(tokens, profile, sink).parse();
          }
        });
  }

  static Tokenizer tokenizer(Reader text, TermProfile profile) {
    return TokenizerText.create().source(text).errorHandler(profile.getErrorHandler()).build();
  }

  /** Does work on the tokens, and turns whatever Jena throws into a {@link SyntaxFault}. */
  static void guard(Tokenizer tokens, TermProfile profile, Runnable work) {
    try {
      work.run();
    } catch (SyntaxFault fault) {
      throw explain(fault, profile);
    } catch (JenaException | AtlasException | IllegalArgumentException e) {
      throw new SyntaxFault(tokens.getLine(), String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      throw SyntaxFault.tooDeep(tokens.getLine());
    }
  }

  /** Improves on Jena's account of a fault where there is more to say. */
  static SyntaxFault explain(SyntaxFault fault, TermProfile profile) {
    Set<String> known = profile.getPrefixMap().getMapping().keySet();
    if (fault.reason().startsWith(UNDEFINED_PREFIX)) {
      return new SyntaxFault(
          fault.line(),
          Prefixes.unknown(fault.reason().substring(UNDEFINED_PREFIX.length()), known));
    }
    Matcher word = BARE_WORD.matcher(fault.reason());
    if (word.matches()) {
      return new SyntaxFault(fault.line(), notATerm(word.group(1)));
    }
    // The tokenizer has already stepped over the line break that it complains of.
    return fault.reason().contains("(newline")
        ? new SyntaxFault(fault.line() - 1, fault.reason())
        : fault;
  }
}
