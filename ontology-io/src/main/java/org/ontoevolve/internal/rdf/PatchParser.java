package org.ontoevolve.internal.rdf;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * Parses RDF Patch: rows of a code and some terms, each ended by a dot. Jena's reader of patches
 * knows no prefixed names, and hands on a row without its line, so only its tokenizer is used.
 */
final class PatchParser {
  private static final Set<String> CODES =
      Set.of("A", "D", "TX", "TB", "TC", "TA", "H", "PA", "PD", "Z");

  /** An open transaction, and what an abort goes back to. */
  private record Transaction(long line, int editCount, Map<String, String> prefixes) {}

  private final NameScope kb;
  private final ParserDiagnostics diagnostics;
  private final TermProfile profile;
  private final Tokenizer tokens;
  private final List<RequestedEdit> edits = new ArrayList<>();
  private final Set<Node> addedBlanks = new HashSet<>();
  private @Nullable Transaction transaction;

  PatchParser(String text, NameScope kb, ParserDiagnostics diagnostics) {
    this.kb = kb;
    this.diagnostics = diagnostics;
    profile =
        TermProfile.forChange(
            kb, diagnostics, new BlankScope(kb::blank, NodeFactory::createBlankNode));
    tokens = TurtleParser.tokenizer(new StringReader(text), profile);
  }

  List<RequestedEdit> parse() {
    TurtleParser.guard(
        tokens,
        profile,
        () -> {
          while (tokens.hasNext()) {
            row(tokens.next());
          }
        });
    if (transaction != null) {
      throw new SyntaxFault(
          transaction.line(), "this transaction has no TC or TA; is the file cut short?");
    }
    return List.copyOf(edits);
  }

  private void row(Token code) {
    long line = code.getLine();
    if (!isCode(code)) {
      throw new SyntaxFault(
          line,
          "a row of an RDF Patch starts with A (add), D (delete), TX, TC, TA, H, PA, PD or Z");
    }
    List<Token> arguments = arguments(code);
    switch (code.getImage()) {
      case "A", "D" -> edit(code.getImage().equals("A"), arguments, line);
      case "PA", "PD" -> prefix(code.getImage().equals("PA"), arguments, line);
      case "H" -> expect(arguments.size() == 2, line, "H takes a name and a value");
      // Z only divides a patch into segments.
      case "Z" -> expect(arguments.isEmpty(), line, "Z takes nothing but a dot");
      default -> {
        expect(arguments.isEmpty(), line, code.getImage() + " takes nothing but a dot");
        transaction(code.getImage(), line);
      }
    }
  }

  private static boolean isCode(Token token) {
    return token.hasType(TokenType.KEYWORD) && CODES.contains(token.getImage());
  }

  private List<Token> arguments(Token code) {
    List<Token> arguments = new ArrayList<>();
    while (tokens.hasNext()
        && !(isCode(tokens.peek()) && tokens.peek().getLine() > code.getLine())) {
      Token token = tokens.next();
      if (token.hasType(TokenType.DOT)) {
        return arguments;
      }
      arguments.add(token);
    }
    expect(code.getImage().matches("T.|Z"), code.getLine(), "the row does not end with a dot");
    return arguments;
  }

  private void edit(boolean adds, List<Token> arguments, long line) {
    List<Node> nodes = arguments.stream().map(token -> node(token, adds)).toList();
    expect(
        nodes.size() == 3 || nodes.size() == 4,
        line,
        "a row needs a subject, a predicate, an object and perhaps a graph, but has "
            + nodes.size()
            + " terms");
    Node graph = nodes.size() == 4 ? nodes.get(3) : null;
    Triple triple =
        profile.createQuad(graph, nodes.get(0), nodes.get(1), nodes.get(2), line, 0).asTriple();
    edits.add(
        adds ? new RequestedEdit.Add(triple, graph) : new RequestedEdit.Delete(triple, graph));
  }

  private Node node(Token token, boolean adds) {
    if (token.hasType(TokenType.KEYWORD)) {
      return switch (token.getImage()) {
        case "a" -> SyntaxVocabulary.TYPE;
        case "true", "false" ->
            NodeFactory.createLiteralDT(token.getImage(), XSDDatatype.XSDboolean);
        default -> throw new SyntaxFault(token.getLine(), TurtleParser.notATerm(token.getImage()));
      };
    }
    Node node = profile.create(null, token);
    if (node.isBlank() && !kb.mentions(node)) {
      if (adds) {
        addedBlanks.add(node);
      } else if (!addedBlanks.contains(node)) {
        diagnostics.warning(
            NTriples.term(node)
                + " names no single blank node of the knowledge base; N-Triples output shows the labels",
            token.getLine(),
            0);
      }
    }
    return node;
  }

  private void prefix(boolean adds, List<Token> arguments, long line) {
    int needed = adds ? 2 : 1;
    String usage =
        adds
            ? "PA takes a prefix and a namespace, as in PA ex: <http://example.org/> ."
            : "PD takes a prefix, as in PD ex: .";
    // One more term may name a graph, which makes no difference to a prefix here.
    expect(arguments.size() == needed || arguments.size() == needed + 1, line, usage);
    Token name = arguments.get(0);
    expect(
        name.hasType(TokenType.STRING)
            || name.hasType(TokenType.KEYWORD)
            || (name.hasType(TokenType.PREFIXED_NAME) && name.getImage2().isEmpty()),
        line,
        usage);
    if (adds) {
      Token namespace = arguments.get(1);
      expect(namespace.hasType(TokenType.IRI) || namespace.hasType(TokenType.STRING), line, usage);
      profile
          .getPrefixMap()
          .add(name.getImage(), profile.resolveIRI(namespace.getImage(), line, 0));
    } else {
      profile.getPrefixMap().delete(name.getImage());
    }
  }

  private void transaction(String code, long line) {
    Transaction open = transaction;
    if (code.equals("TX") || code.equals("TB")) {
      expect(open == null, line, "a transaction begins inside another");
      transaction = new Transaction(line, edits.size(), profile.getPrefixMap().getMappingCopy());
      return;
    }
    if (open == null) {
      throw new SyntaxFault(line, code + " ends a transaction, but no TX began one");
    }
    if (code.equals("TA")) {
      edits.subList(open.editCount(), edits.size()).clear();
      profile.getPrefixMap().clear();
      profile.getPrefixMap().putAll(open.prefixes());
    }
    transaction = null;
  }

  private static void expect(boolean condition, long line, String reason) {
    if (!condition) {
      throw new SyntaxFault(line, reason);
    }
  }
}
