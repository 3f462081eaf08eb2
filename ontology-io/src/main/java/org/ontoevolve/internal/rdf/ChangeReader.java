package org.ontoevolve.internal.rdf;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.ontoevolve.error.InputException;

/** Reads changes: RDF Patch files, and the Turtle given to {@code --add} and {@code --delete}. */
public final class ChangeReader {
  private static final Pattern BARE_IRI = Pattern.compile("https?://[^\\s<>]+");

  private ChangeReader() {}

  /** The edits of an RDF Patch in order, without those of aborted transactions. */
  public static List<RequestedEdit> patch(
      String text, String sourceName, NameScope kb, Consumer<String> warnings) {
    ParserDiagnostics diagnostics = new ParserDiagnostics();
    try {
      List<RequestedEdit> edits =
          new PatchParser(TextSource.of(text, sourceName).text(), kb, diagnostics).parse();
      diagnostics.report(sourceName, warnings);
      return edits;
    } catch (SyntaxFault fault) {
      throw fault.in(sourceName);
    }
  }

  /** Adds Turtle triples. What a file would be warned of, such as a bad IRI, is refused here. */
  public static List<RequestedEdit> addition(String turtle, NameScope kb) {
    ParserDiagnostics diagnostics = new ParserDiagnostics();
    TermProfile profile =
        TermProfile.forChange(kb, diagnostics, new BlankScope(kb::blank, newBlanks(turtle, kb)));
    try {
      List<Triple> triples = triples(turtle, tokens(turtle, profile), profile);
      diagnostics.failOnWarning();
      return triples.stream()
          .<RequestedEdit>map(triple -> new RequestedEdit.Add(triple, null))
          .toList();
    } catch (SyntaxFault fault) {
      throw new InputException("cannot add '" + turtle + "': " + fault.reason());
    }
  }

  /** Deletes Turtle triples, or a term that stands alone. */
  public static List<RequestedEdit> deletion(String turtle, NameScope kb) {
    return termOrTriples(turtle, kb, "delete '" + turtle + "'");
  }

  /** Reads as {@link #deletion} does. An error says that it cannot do the {@code purpose}. */
  public static List<RequestedEdit> termOrTriples(String turtle, NameScope kb, String purpose) {
    if (BARE_IRI.matcher(turtle.strip()).matches()) {
      return List.of(new RequestedEdit.DeleteTerm(NodeFactory.createURI(turtle.strip())));
    }
    Supplier<Node> refusal =
        () -> {
          throw new SyntaxFault(
              0,
              "[ ] and ( ) make new blank nodes; name the one to delete by its label, as N-Triples output shows it");
        };
    TermProfile profile =
        TermProfile.forChange(kb, new ParserDiagnostics(), new BlankScope(kb::blank, refusal));
    try {
      List<Token> tokens = tokens(turtle, profile);
      if (tokens.size() == 1) {
        return List.of(new RequestedEdit.DeleteTerm(term(tokens.get(0), profile)));
      }
      return triples(turtle, tokens, profile).stream()
          .<RequestedEdit>map(triple -> new RequestedEdit.Delete(triple, null))
          .toList();
    } catch (SyntaxFault fault) {
      throw new InputException("cannot " + purpose + ": " + fault.reason());
    }
  }

  /** Labels that follow from the text, so that two different additions share no blank node. */
  public static Supplier<Node> newBlanks(String text, NameScope kb) {
    return Stream.iterate(StableHashes.of(text), hash -> StableHashes.combine(hash, 1))
            .map(hash -> NodeFactory.createBlankNode("n" + StableHashes.hex(hash)))
            .filter(node -> !kb.mentions(node))
            .iterator()
        ::next;
  }

  /** The tokens other than dots. */
  private static List<Token> tokens(String turtle, TermProfile profile) {
    Tokenizer tokenizer = TurtleParser.tokenizer(new StringReader(turtle), profile);
    List<Token> tokens = new ArrayList<>();
    try {
      TurtleParser.guard(tokenizer, profile, () -> tokenizer.forEachRemaining(tokens::add));
    } catch (SyntaxFault fault) {
      throw withBracketHint(fault, turtle);
    }
    tokens.removeIf(token -> token.hasType(TokenType.DOT));
    return tokens;
  }

  private static SyntaxFault withBracketHint(SyntaxFault fault, String turtle) {
    boolean bare = Pattern.compile("(^|\\s)https?://").matcher(turtle).find();
    return bare
        ? new SyntaxFault(fault.line(), fault.reason() + " (a full IRI goes in angle brackets)")
        : fault;
  }

  private static Node term(Token token, TermProfile profile) {
    if (!token.isIRI() && !token.isBNode()) {
      throw new SyntaxFault(0, "a term is a prefixed name such as ex:Whale, an <IRI> or a _:label");
    }
    try {
      return profile.create(null, token);
    } catch (SyntaxFault fault) {
      throw TurtleParser.explain(fault, profile);
    }
  }

  private static List<Triple> triples(String turtle, List<Token> tokens, TermProfile profile) {
    List<Triple> triples = new ArrayList<>();
    if (tokens.size() >= 3) {
      TurtleParser.parse(
          Syntax.TURTLE,
          new StringReader(turtle),
          profile,
          new StreamRDFBase() {
            @Override
            public void triple(Triple triple) {
              triples.add(triple);
            }
          });
    }
    if (triples.isEmpty()) {
      throw new SyntaxFault(
          0,
          "a triple needs a subject, a predicate and an object, as in 'ex:Whale rdfs:subClassOf ex:Mammal'");
    }
    return triples;
  }
}
