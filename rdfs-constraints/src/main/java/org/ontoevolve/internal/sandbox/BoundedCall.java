package org.ontoevolve.internal.sandbox;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;

/**
 * REGEX, REPLACE or CONCAT within the limits on time and memory. Java's matcher cannot be
 * interrupted and may backtrack for years, so it first runs over a text that looks at the clock as
 * it is read.
 */
final class BoundedCall extends ExprFunctionN {
  private final ExprFunctionN call;
  private final Deadline deadline;
  private final MemoryLimits memory;
  private @Nullable Compiled last;

  private record Compiled(String regex, String flags, Pattern pattern) {}

  BoundedCall(ExprFunctionN call, ExprList arguments, Deadline deadline, MemoryLimits memory) {
    super(call.getFunctionSymbol().getSymbol(), arguments);
    this.call = call;
    this.deadline = deadline;
    this.memory = memory;
  }

  @Override
  public NodeValue eval(List<NodeValue> arguments) {
    if (call instanceof E_StrConcat) {
      memory.checkText(arguments.stream().mapToLong(part -> part.asString().length()).sum());
      return call.eval(arguments);
    }
    boolean replaces = call instanceof E_StrReplace;
    int flagsAt = replaces ? 3 : 2;
    String flags = arguments.size() > flagsAt ? string(arguments.get(flagsAt)) : "";
    Matcher matcher =
        compile(string(arguments.get(1)), flags).matcher(new TimedText(string(arguments.get(0))));
    if (!replaces) {
      return NodeValue.booleanReturn(matcher.find());
    }
    String replacement = string(arguments.get(2));
    long references = replacement.chars().filter(letter -> letter == '$').count();
    for (long made = 0; matcher.find(); ) {
      made += replacement.length() + references * (matcher.end() - matcher.start());
      memory.checkText(made);
    }
    return call.eval(arguments);
  }

  private static String string(NodeValue value) {
    if (!value.isString() && !value.isLangString()) {
      throw new ExprEvalException("not a string: " + value);
    }
    return value.asNode().getLiteralLexicalForm();
  }

  private Pattern compile(String regex, String flags) {
    if (last == null || !last.regex().equals(regex) || !last.flags().equals(flags)) {
      last = new Compiled(regex, flags, RegexEngine.makePattern("regex", regex, flags));
    }
    return last.pattern();
  }

  @Override
  public Expr copy(ExprList arguments) {
    return new BoundedCall(call, arguments, deadline, memory);
  }

  private final class TimedText implements CharSequence {
    private static final int READS_PER_CHECK = 4096;

    private final String text;
    private int reads;

    TimedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_CHECK == 0 && deadline.expired()) {
        throw new QueryCancelledException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
