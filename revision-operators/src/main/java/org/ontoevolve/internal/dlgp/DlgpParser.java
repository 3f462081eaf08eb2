package org.ontoevolve.internal.dlgp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.dlgp.DlgpStatement.Kind;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.text.Token;
import org.ontoevolve.internal.text.Tokenizer;

/** The grammar of DLGP 2.1. It also takes atoms without arguments, and letters beyond ASCII. */
final class DlgpParser {
  /** Rules are matched by recursion over their atoms. */
  private static final int MAX_ATOMS = 500;

  private final Tokenizer in;
  private final String source;
  private final boolean hasLines;
  private final DlgpNames names;
  private final List<DlgpStatement> statements = new ArrayList<>();
  private final Map<String, DlgpTerm> plainNames = new HashMap<>();
  private @Nullable DlgpTerm top;
  private boolean inFacts = true;

  /** A parser whose faults name a line if the text {@code hasLines}, as a file does. */
  DlgpParser(String text, String source, boolean hasLines, DlgpNames names) {
    this.in = new Tokenizer(text, DlgpSpelling.SYNTAX);
    this.source = source;
    this.hasLines = hasLines;
    this.names = names;
  }

  DlgpDocument document() {
    while (!in.atEnd()) {
      if (in.accept("@")) {
        directive(in.sees(Token.Kind.WORD) ? in.take().text() : "");
      } else {
        statements.add(statement(false));
      }
    }
    return new DlgpDocument(in.text(), names, top, statements, inFacts);
  }

  /** One or more statements of a kind. The last needs no full stop. */
  List<DlgpStatement> arguments(Kind kind) {
    do {
      DlgpStatement statement = statement(true);
      if (statement.kind() != kind) {
        throw fault(
            kind == Kind.FACT
                ? "expected an atom, such as p(a,b)"
                : "expected a query, such as ?(X) :- p(X)");
      }
      statements.add(statement);
    } while (!in.atEnd());
    return statements;
  }

  /** Pairs of an atom or a label, and a number. */
  List<TrustWeight> weights() {
    List<TrustWeight> weights = new ArrayList<>();
    while (!in.atEnd()) {
      DlgpStatement.Place place = place(in.peek());
      boolean labelled = in.sees(Token.Kind.LABEL);
      String label = label();
      DlgpAtom pattern = labelled ? null : atom();
      in.accept(",");
      if (!in.sees(Token.Kind.NUMBER)) {
        throw place.fault("expected a weight after the atom or label, as in: p(a,b) 0.8");
      }
      String number = in.take().text();
      if (number.length() > 30 || number.matches(".*[eE].?\\d{3,}")) {
        throw place.fault("the weight has too many digits");
      }
      if (in.sees(",")) {
        throw place.fault("a weight has a decimal point, and no comma");
      }
      weights.add(new TrustWeight(label, pattern, new BigDecimal(number), place));
      in.accept(".");
    }
    return weights;
  }

  private void directive(String name) {
    switch (name.toLowerCase(Locale.ROOT)) {
      case "facts" -> inFacts = true;
      case "rules", "constraints", "queries" -> inFacts = false;
      case "base" -> base(iri());
      case "prefix" -> prefix();
      case "top" -> {
        DlgpTerm declared = name("a predicate");
        if (top != null && !top.equals(declared)) {
          throw fault("@top may be declared only once");
        }
        top = declared;
      }
      case "una" -> {}
      default ->
          throw fault(
              "@%s is not supported; DLGP has @base, @prefix, @top, @una, @facts, @rules, @constraints and @queries"
                  .formatted(DlgpSpelling.excerpt(name)));
    }
    // Those who know Turtle end a directive with a full stop.
    in.accept(".");
  }

  private void base(String iri) {
    if (!IriChecks.hasScheme(iri)) {
      throw fault("@base takes an absolute IRI, such as <http://example.org/>");
    }
    if (!iri.equals(names.base()) && !(names.base().isEmpty() && statements.isEmpty())) {
      throw fault("@base may be declared only once, before the first statement");
    }
    if (names.base().isEmpty()) {
      names.setBase(iri);
      plainNames.clear();
      top = top == null ? null : names.resolve(top.text());
    }
  }

  private void prefix() {
    String name = in.peek().text();
    if (!in.sees(Token.Kind.PREFIXED_NAME) || name.indexOf(':') != name.length() - 1) {
      throw expected("a prefix with its colon, such as ex:");
    }
    String prefix = in.take().text().substring(0, name.length() - 1);
    if (!names.declare(prefix, iri())) {
      throw fault("the prefix " + prefix + ": already stands for another IRI");
    }
  }

  private DlgpStatement statement(boolean mayEndOpen) {
    DlgpStatement.Place start = place(in.peek());
    String label = label();
    List<DlgpAtom> head = List.of();
    List<DlgpTerm> answer = List.of();
    Kind kind;
    if (in.accept("!")) {
      kind = Kind.CONSTRAINT;
    } else if (in.accept("?")) {
      kind = Kind.QUERY;
      answer = in.accept("(") ? terms() : answer;
    } else {
      head = conjunction();
      kind = in.sees(":-") ? Kind.RULE : Kind.FACT;
    }
    List<DlgpAtom> body = List.of();
    if (kind != Kind.FACT) {
      expect(":-", "':-'");
      body = kind != Kind.CONSTRAINT && in.sees(".") ? body : conjunction();
      if (head.size() + body.size() > MAX_ATOMS) {
        throw start.fault("a rule, constraint or query may have " + MAX_ATOMS + " atoms at most");
      }
    }
    if (!in.accept(".") && !(mayEndOpen && in.atEnd())) {
      throw expected(kind == Kind.FACT ? "'.', ',' or ':-'" : "'.' or ','");
    }
    return new DlgpStatement(
        kind,
        label,
        head,
        answer,
        body,
        new DlgpStatement.Place(source, start.line(), start.start(), in.last().end()));
  }

  private List<DlgpAtom> conjunction() {
    List<DlgpAtom> atoms = new ArrayList<>(1);
    do {
      atoms.add(atom());
    } while (in.accept(","));
    return atoms;
  }

  private DlgpAtom atom() {
    DlgpTerm first = term("an atom");
    if (in.accept("=")) {
      return DlgpAtom.equality(first, term("a term"));
    }
    if (in.sees("!=")) {
      throw fault("DLGP has no inequality; to say that two terms are equal, write X = Y :- ...");
    }
    if (first.kind() != DlgpTerm.Kind.IRI) {
      throw fault(
          DlgpSpelling.excerpt(first.text())
              + (first.isVariable()
                  ? " is a variable; a predicate starts with a small letter, or stands in <...>"
                  : " is a literal, not a predicate; a constraint is written ! :- ..."));
    }
    if (first.text().equals(names.base() + "not")
        && (in.sees(Token.Kind.WORD) || in.sees(Token.Kind.PREFIXED_NAME))) {
      throw fault("negation is not supported; a constraint is written ! :- ...");
    }
    return new DlgpAtom(first, in.accept("(") ? terms() : List.of());
  }

  /** The terms after an opening bracket. */
  private List<DlgpTerm> terms() {
    if (in.accept(")")) {
      return List.of();
    }
    List<DlgpTerm> terms = new ArrayList<>();
    do {
      terms.add(term("a term"));
    } while (in.accept(","));
    expect(")", "',' or ')'");
    return List.copyOf(terms);
  }

  private DlgpTerm term(String wanted) {
    Token next = in.peek();
    return switch (next.kind()) {
      case STRING -> literal(unescaped(in.take()));
      case IRI -> names.resolve(iri());
      case NUMBER -> DlgpLiterals.bare(in.take().text());
      case PREFIXED_NAME -> prefixed(in.take().text());
      default -> {
        refuseUnclosed("<\"'");
        if (!in.sees(Token.Kind.WORD) || !Character.isLetter(next.text().codePointAt(0))) {
          throw expected(wanted);
        }
        yield plainNames.computeIfAbsent(in.take().text(), this::plainTerm);
      }
    };
  }

  private DlgpTerm prefixed(String name) {
    int colon = name.indexOf(':');
    String prefix = name.substring(0, colon);
    String namespace = names.namespace(prefix);
    if (namespace == null) {
      throw fault("the prefix " + DlgpSpelling.excerpt(prefix) + ": is not declared with @prefix");
    }
    return names.resolve(namespace + name.substring(colon + 1).replace("\\", ""));
  }

  private DlgpTerm plainTerm(String word) {
    if (Character.isUpperCase(word.charAt(0))) {
      return new DlgpTerm(DlgpTerm.Kind.VARIABLE, word);
    }
    return DlgpSpelling.isPlainName(word) ? names.resolve(word) : DlgpLiterals.bare(word);
  }

  private DlgpTerm name(String wanted) {
    DlgpTerm name = term(wanted);
    if (name.kind() != DlgpTerm.Kind.IRI) {
      throw fault("expected " + wanted + ", but found " + DlgpSpelling.excerpt(name.text()));
    }
    return name;
  }

  private DlgpTerm literal(String value) {
    if (in.sees(Token.Kind.LANGUAGE)) {
      return DlgpLiterals.tagged(value, in.take().text());
    }
    return in.accept("^^")
        ? DlgpLiterals.typed(value, name("a datatype").text())
        : DlgpLiterals.string(value);
  }

  /** The label that comes next, or nothing. */
  private String label() {
    refuseUnclosed("[");
    return in.sees(Token.Kind.LABEL) ? in.take().text().strip() : "";
  }

  private String iri() {
    refuseUnclosed("<");
    if (!in.sees(Token.Kind.IRI)) {
      throw expected("an IRI in angle brackets");
    }
    return unescaped(in.take());
  }

  private String unescaped(Token token) {
    return DlgpSpelling.unescaped(token.text())
        .orElseThrow(
            () -> fault("this backslash starts no escape; write \\\\ for the character itself"));
  }

  /** Fails if one of these marks comes next, and opens what is never closed. */
  private void refuseUnclosed(String marks) {
    String mark = in.peek().text();
    if (in.sees(Token.Kind.UNKNOWN) && marks.contains(mark)) {
      boolean tripled = in.text().startsWith(mark.repeat(3), in.peek().start());
      throw place(in.peek())
          .fault(
              switch (mark) {
                case "[" -> "the label has no closing ']'";
                case "<" -> "the IRI has no closing '>'";
                default -> "the string has no closing " + mark.repeat(tripled ? 3 : 1);
              });
    }
  }

  private void expect(String symbol, String wanted) {
    if (!in.accept(symbol)) {
      throw expected(wanted);
    }
  }

  /** Blames the line of the last token, where a missing full stop or bracket belongs. */
  private InputException expected(String wanted) {
    Token next = in.peek();
    String written = in.text().substring(next.start(), next.end());
    String found = "the end";
    if (!in.atEnd()) {
      found =
          Character.isISOControl(written.charAt(0))
              ? "U+%04X".formatted((int) written.charAt(0))
              : "'" + DlgpSpelling.excerpt(written) + "'";
    }
    return place(wanted.startsWith("'") && next.firstOnLine() ? in.last() : next)
        .fault("expected " + wanted + ", but found " + found);
  }

  private InputException fault(String cause) {
    return place(in.last()).fault(cause);
  }

  private DlgpStatement.Place place(Token token) {
    return new DlgpStatement.Place(
        source, hasLines ? token.line() : 0, token.start(), token.start());
  }
}
