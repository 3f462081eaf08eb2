package org.ontoevolve.internal.ded;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.text.Token;

/** Reads the {@code body -> head} of one dependency, and checks that it is safe. */
final class FormulaParser {
  /** A join keeps the atoms that it has matched in the bits of an int. */
  private static final int MAX_ATOMS = 30;

  /** Each declaration may double the ways in which a conjunction holds. */
  private static final int MAX_DECLARATIONS = 8;

  private final DedTermReader in;
  private final DedPredicates predicates;
  private final Token name;
  private final boolean rule;
  private final List<BindingSlot> slots = new ArrayList<>();
  private final List<AtomGroup> head = new ArrayList<>();
  private Map<String, Integer> scope = new HashMap<>();
  private AtomGroup body = new AtomGroup(List.of(), List.of());
  private boolean inHead;

  FormulaParser(DedTermReader in, DedPredicates predicates, Token name, boolean rule) {
    this.in = in;
    this.predicates = predicates;
    this.name = name;
    this.rule = rule;
  }

  void read() {
    if (!in.accept("true")) {
      body = conjunction();
    }
    in.expect("->", "between the body and the head");
    scope.values().forEach(slot -> requireBound(slot, body, scope.values(), "of the body"));
    inHead = true;
    do {
      if (!in.accept("false")) {
        head.add(option());
      }
    } while (in.accept("|"));
    if (rule
        && (head.size() != 1
            || !head.get(0).existentials().isEmpty()
            || !head.get(0).guards().isEmpty())) {
      throw in.error(
          name,
          "the head of the rule "
              + name.quoted()
              + " may hold only facts (no '|', 'exists', '=', test or 'false'); make it a"
              + " constraint");
    }
  }

  /** What was read, for a statement profile. */
  StatementDed statementDed(StatementDed.Force force, String description) {
    return new StatementDed(name.text(), force, slots, body, head, description);
  }

  /** What was read, as one dependency for each way in which its body can hold. */
  List<Ded> dependencies(String description) {
    return body
        .asFacts()
        .withBuiltInsDeclared(slot -> slots.get(slot) instanceof BindingSlot.Constant)
        .stream()
        .map(way -> new Ded(name.text(), rule, slots, way, options(), description))
        .toList();
  }

  private List<HeadOption> options() {
    List<HeadOption> options = new ArrayList<>();
    for (AtomGroup option : head) {
      List<Integer> own = option.existentials();
      List<Conjunction> ways =
          !own.isEmpty()
              ? option.asFacts().withBuiltInsDeclared(slot -> !own.contains(slot))
              : List.of(option.asFacts());
      ways.forEach(way -> options.add(new HeadOption(way, own, option.fresh())));
    }
    return options;
  }

  private AtomGroup option() {
    Map<String, Integer> outer = scope;
    scope = new HashMap<>(outer);
    List<Integer> existentials = new ArrayList<>();
    boolean fresh = false;
    if (in.accept("exists")) {
      in.beginHeading();
      fresh = in.accept("new");
      do {
        Token variable = in.take();
        if (!isVariable(variable) || scope.containsKey(variable.text())) {
          throw in.error(
              variable, "expected a new variable after 'exists', found " + variable.quoted());
        }
        existentials.add(declare(variable));
      } while (in.accept(","));
      in.endHeading("after the variables of 'exists'");
    }
    AtomGroup conjunction = conjunction();
    existentials.forEach(
        slot -> requireBound(slot, conjunction, existentials, "after its 'exists'"));
    scope = outer;
    return new AtomGroup(conjunction.atoms(), conjunction.guards(), existentials, fresh);
  }

  private void requireBound(
      int slot, AtomGroup conjunction, Collection<Integer> open, String where) {
    if (!conjunction.binds(slot, other -> !open.contains(other))
        && slots.get(slot) instanceof BindingSlot.Variable variable) {
      throw in.error(name, "the variable " + variable.name() + " stands in no fact " + where);
    }
  }

  private AtomGroup conjunction() {
    List<FormulaAtom> atoms = new ArrayList<>();
    List<TermGuard> guards = new ArrayList<>();
    do {
      Token first = in.peek(0);
      boolean negated = in.accept("not");
      Optional<TermTest> test =
          in.peek(0).kind() == Token.Kind.WORD
              ? TermTest.named(in.peek(0).text())
              : Optional.empty();
      if (test.isPresent()) {
        guards.add(check(test.get(), !negated));
      } else if (ValueTest.KEYWORDS.stream().anyMatch(in.peek(0)::is)) {
        guards.add(valueTest(!negated));
      } else if (negated) {
        throw in.error(
            first, "'not' goes only before a test; put a fact on the other side of '->' instead");
      } else if (first.is("given") && !in.peek(1).is("(")) {
        atoms.add(given());
      } else if (in.peek(1).is("(")) {
        atoms.add(atom());
      } else {
        guards.add(equality());
      }
    } while (in.accept(","));
    if (atoms.size() > MAX_ATOMS
        || atoms.stream().filter(FormulaAtom::isDeclaration).count() > MAX_DECLARATIONS) {
      throw in.error(
          name,
          "a conjunction may hold %d facts at most, and %d declarations among them"
              .formatted(MAX_ATOMS, MAX_DECLARATIONS));
    }
    return new AtomGroup(atoms, guards);
  }

  private TermGuard check(TermTest test, boolean expected) {
    in.take();
    in.expect("(", "after " + test.keyword());
    int slot = term();
    String parameter = "";
    if (test.takesParameter()) {
      in.expect(",", "and an IRI after the term");
      parameter = in.iri(in.take());
    }
    in.expect(")", "at the end of the test");
    return new TermGuard.Check(test, slot, parameter, expected);
  }

  private TermGuard valueTest(boolean expected) {
    Token keyword = in.take();
    // Annotations go with a deleted term, which must never bring a violation or take a fact away.
    if (keyword.is("annotated") && (rule || inHead || !expected)) {
      throw in.error(keyword, "'annotated' goes only in the body of a constraint, without 'not'");
    }
    in.expect("(", "after " + keyword.text());
    int slot = term();
    List<Node> arguments = new ArrayList<>();
    while (in.accept(",")) {
      arguments.add(in.constant());
    }
    in.expect(")", "at the end of the test");
    try {
      return new TermGuard.Value(ValueTest.of(keyword.text(), arguments), slot, expected);
    } catch (IllegalArgumentException e) {
      throw in.error(keyword, "cannot use " + keyword.quoted() + ": " + e.getMessage());
    }
  }

  private TermGuard equality() {
    int left = term();
    boolean equal = !in.accept("!=");
    if (equal && !in.accept("=")) {
      throw in.error(in.peek(0), "expected '(', '=' or '!=', found " + in.peek(0).quoted());
    }
    return new TermGuard.Equality(left, term(), equal);
  }

  private FormulaAtom given() {
    Token keyword = in.take();
    predicates.requireStatements(keyword, "'given'");
    Token predicate = in.peek(0);
    FormulaAtom atom = inHead || !in.peek(1).is("(") ? null : atom();
    if (atom == null || atom.isComputed() || predicate.is(StatementRelation.PAIRED.keyword())) {
      throw in.error(keyword, "'given' goes only in a body, before a fact, a triple or a helper");
    }
    return atom.given();
  }

  private void checkPairing(Token predicate, List<Integer> arguments) {
    List<Node> terms =
        arguments.stream()
            .map(slot -> slots.get(slot) instanceof BindingSlot.Constant it ? it.term() : Node.ANY)
            .toList();
    if (inHead
        || !terms.get(0).isURI()
        || !terms.get(1).isURI()
        || !terms.get(2).isLiteral()
        || !terms.get(2).getLiteralLexicalForm().matches("100|[0-9]{1,2}(\\.[0-9]+)?")) {
      throw in.error(
          predicate,
          "'paired' goes only in a body, with two properties and a number from 0 to 100");
    }
  }

  private FormulaAtom atom() {
    Token predicate = in.take();
    in.take();
    List<Integer> arguments = new ArrayList<>();
    do {
      arguments.add(term());
    } while (in.accept(","));
    in.expect(")", "after the arguments of " + predicate.quoted());
    String keyword = predicate.text();
    if (predicate.kind() == Token.Kind.WORD) {
      predicates.check(predicate, arguments.size(), rule && inHead);
      if (keyword.equals(StatementRelation.PAIRED.keyword())) {
        checkPairing(predicate, arguments);
      }
    } else {
      keyword = expand(predicate, arguments).keyword();
    }
    if (keyword.equals(FactRelation.LINK.keyword())
        && slots.get(arguments.get(1)) instanceof BindingSlot.Constant property
        && BuiltInTerms.isBuiltIn(property.term())) {
      predicates.requireStatements(
          predicate,
          "a built-in property makes no link; use type, subClassOf, subPropertyOf, domain or range."
              + " Labels and other annotations are not facts: to constrain them");
      if (rule && inHead) {
        throw in.error(predicate, "a rule implies no triple with a built-in property");
      }
      keyword = StatementRelation.TRIPLE.keyword();
    }
    return new FormulaAtom(keyword, arguments);
  }

  /** Turns {@code ex:C(X)} into a type and {@code ex:p(X,Y)} into a link. */
  private FactRelation expand(Token predicate, List<Integer> arguments) {
    if (arguments.size() > 2) {
      throw in.error(predicate, predicate.quoted() + " takes one argument or two");
    }
    arguments.add(1, constant(NodeFactory.createURI(in.iri(predicate))));
    return arguments.size() == 2 ? FactRelation.TYPE : FactRelation.LINK;
  }

  private int term() {
    if (!isVariable(in.peek(0))) {
      return constant(in.constant());
    }
    Token variable = in.take();
    Integer slot = scope.get(variable.text());
    if (slot == null && inHead) {
      throw in.error(
          variable,
          "the variable " + variable.text() + " is neither in the body nor named by 'exists'");
    }
    return slot == null ? declare(variable) : slot;
  }

  private int declare(Token variable) {
    slots.add(new BindingSlot.Variable(variable.text()));
    scope.put(variable.text(), slots.size() - 1);
    return slots.size() - 1;
  }

  private int constant(Node term) {
    BindingSlot slot = new BindingSlot.Constant(term);
    if (!slots.contains(slot)) {
      slots.add(slot);
    }
    return slots.indexOf(slot);
  }

  private static boolean isVariable(Token token) {
    return token.kind() == Token.Kind.WORD && Character.isUpperCase(token.text().codePointAt(0));
  }
}
