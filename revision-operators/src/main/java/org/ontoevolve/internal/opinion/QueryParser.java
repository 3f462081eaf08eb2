package org.ontoevolve.internal.opinion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.opinion.OpinionQuery.Atom;
import org.ontoevolve.internal.text.Token;
import org.ontoevolve.internal.text.TokenSyntax;
import org.ontoevolve.internal.text.Tokenizer;

/**
 * Reads a query such as {@code q(?p) :- hasSymptom(?p, ?s), not Mild(?s)}. Without a head all the
 * variables are answered, and a class alone asks for its instances.
 */
final class QueryParser {
  private static final int MAX_ATOMS = 50;
  private static final TokenSyntax SYNTAX =
      TokenSyntax.withComments("")
          .with(Token.Kind.SYMBOL, ":-|[(),]")
          .with(Token.Kind.WORD, "<[^>]*+>")
          .with(Token.Kind.WORD, "\"(?:[^\"\\\\]++|\\\\.)*+\"(?:\\^\\^<[^>]*+>|[^\\s(),]*+)")
          .with(Token.Kind.WORD, "[^\\s(),]++");

  private final Tokenizer tokens;
  private final TermNames names;

  private QueryParser(String text, TermNames names) {
    this.names = names;
    this.tokens = new Tokenizer(text.strip().replaceFirst("\\)\\s*+\\.$", ")"), SYNTAX);
  }

  static OpinionQuery query(String text, TermNames names) {
    try {
      return new QueryParser(text, names).query();
    } catch (OpinionFault fault) {
      throw new InputException("the query " + OpinionFault.quote(text) + ": " + fault.reason());
    }
  }

  /** An assertion such as {@code hasSymptom(patientA, nausea)}. */
  static Triple assertion(String text, TermNames names) {
    QueryParser parser = new QueryParser(text, names);
    Atom atom = parser.atom();
    if (!parser.tokens.atEnd() || atom.negated() || atom.variables().findAny().isPresent()) {
      throw new OpinionFault(
          OpinionFault.quote(text) + " is not an assertion such as A(a) or P(a, b)");
    }
    return atom.pattern();
  }

  private OpinionQuery query() {
    if (tokens.sees(Token.Kind.WORD) && tokens.peek(1).kind() == Token.Kind.END) {
      return new QueryParser(word() + "(?x)", names).query();
    }
    List<Node> head = hasHead() ? head() : null;
    List<Atom> atoms = new ArrayList<>(List.of(atom()));
    while (!tokens.atEnd()) {
      expect(",");
      atoms.add(atom());
      if (atoms.size() > MAX_ATOMS) {
        throw new OpinionFault("it has more than " + MAX_ATOMS + " atoms");
      }
    }
    List<Node> variables = atoms.stream().flatMap(Atom::variables).toList();
    List<Node> answered = (head == null ? variables : head).stream().distinct().toList();
    for (Node variable : answered) {
      if (!variables.contains(variable)) {
        throw new OpinionFault("no atom has the variable " + variable);
      }
    }
    Predicate<Node> unbound =
        term -> !answered.contains(term) && Collections.frequency(variables, term) == 1;
    return new OpinionQuery(
        answered, atoms.stream().map(atom -> simplified(atom, unbound)).toList());
  }

  /** P(a, ?y) is ∃P(a) if ?y is used nowhere else. */
  private static Atom simplified(Atom atom, Predicate<Node> unbound) {
    Node subject = atom.pattern().getSubject();
    Node predicate = atom.pattern().getPredicate();
    Node object = atom.pattern().getObject();
    if (predicate.equals(BuiltInTerms.TYPE)) {
      return atom;
    }
    if (atom.negated() && !object.equals(Node.ANY) && !subject.equals(Node.ANY)) {
      if (atom.variables().findAny().isPresent()) {
        throw new OpinionFault("after 'not', a property takes two names, or _ on one side");
      }
    } else if (unbound.test(object) && !subject.equals(Node.ANY)) {
      object = Node.ANY;
    } else if (unbound.test(subject) && !object.equals(Node.ANY)) {
      subject = Node.ANY;
    }
    return new Atom(Triple.create(subject, predicate, object), atom.negated());
  }

  private boolean hasHead() {
    Tokenizer scan = new Tokenizer(tokens.text(), SYNTAX);
    while (!scan.atEnd() && !scan.sees(":-")) {
      scan.take();
    }
    return !scan.atEnd();
  }

  private List<Node> head() {
    List<Node> head = new ArrayList<>();
    if (!tokens.sees("(")) {
      word();
    }
    expect("(");
    while (!tokens.accept(")")) {
      if (!head.isEmpty()) {
        expect(",");
      }
      String word = word();
      if (!word.startsWith("?")) {
        throw new OpinionFault(
            "the head takes variables such as ?x, not " + OpinionFault.quote(word));
      }
      head.add(variable(word));
    }
    expect(":-");
    return head;
  }

  private Atom atom() {
    String word = word();
    boolean negated = word.equalsIgnoreCase("not") && !tokens.sees("(");
    Node name = names.name(negated ? word() : word);
    expect("(");
    Node subject = term(word(), names::name);
    Triple pattern =
        tokens.accept(",")
            ? Triple.create(subject, name, term(word(), text -> names.value(text, name)))
            : Triple.create(subject, BuiltInTerms.TYPE, name);
    expect(")");
    Triple sample =
        Triple.create(named(subject), pattern.getPredicate(), named(pattern.getObject()));
    if (name.equals(BuiltInTerms.TYPE) || !AnnotationReader.isAssertional(sample)) {
      throw new OpinionFault(
          "an atom is A(t) for a class or P(t, u) for a property, with one _ at most");
    }
    return new Atom(pattern, negated);
  }

  private static Node named(Node term) {
    return term.isVariable() ? NodeFactory.createBlankNode("variable") : term;
  }

  private static Node term(String word, Function<String, Node> constant) {
    if (word.equals("_")) {
      return Node.ANY;
    }
    return word.startsWith("?") ? variable(word) : constant.apply(word);
  }

  private static Node variable(String word) {
    if (!word.matches("\\?[\\p{L}\\p{N}_]+")) {
      throw new OpinionFault(OpinionFault.quote(word) + " is not a variable such as ?x");
    }
    return NodeFactory.createVariable(word.substring(1));
  }

  private String word() {
    if (!tokens.sees(Token.Kind.WORD)) {
      throw unexpected("a name");
    }
    return tokens.take().text();
  }

  private void expect(String token) {
    if (!tokens.accept(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  private OpinionFault unexpected(String wanted) {
    return new OpinionFault(
        "expected %s %s; an atom looks like ex:Patient(?x) or ex:hasSymptom(?x, ex:nausea)"
            .formatted(
                wanted,
                tokens.atEnd()
                    ? "at the end"
                    : "before " + OpinionFault.quote(tokens.peek().text())));
  }
}
