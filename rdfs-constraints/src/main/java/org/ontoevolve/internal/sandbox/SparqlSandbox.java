package org.ontoevolve.internal.sandbox;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.optimize.Optimize;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.service.ServiceExecutorRegistry;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;

/**
 * Evaluates queries with nothing but SPARQL's own functions, and within a deadline. Left to itself,
 * Jena loads any class that an IRI names, as a function or as a property.
 */
public final class SparqlSandbox {
  private static final String ARQ_FUNCTIONS = "http://jena.apache.org/ARQ/function#";

  private final SparqlText text;
  private final Deadline deadline;
  private final MemoryLimits memory;

  public SparqlSandbox(SparqlText text, Deadline deadline, long maxRows) {
    this.text = text;
    this.deadline = deadline;
    this.memory = new MemoryLimits(text, maxRows);
  }

  public Deadline deadline() {
    return deadline;
  }

  /**
   * Hands an execution of the query to a reader.
   *
   * @throws Deadline.Expired if the deadline expires first
   */
  @SuppressWarnings("try") // The alarm works by being open.
  public void run(Query query, DatasetGraph dataset, Consumer<QueryExec> reader) {
    check();
    try (QueryExec execution = QueryExec.dataset(dataset).query(query).context(context()).build();
        DeadlineAlarm unused = deadline.onExpiry(cancel(execution))) {
      reader.accept(execution);
      check();
    } catch (QueryCancelledException e) {
      throw new Deadline.Expired();
    } catch (JenaException e) {
      deadline.check();
      throw text.fault(0, "cannot evaluate this: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw text.tooComplex();
    }
  }

  /**
   * Unlike abort(), this takes no lock, which the thread that serves all alarms must not wait for.
   */
  private static Runnable cancel(QueryExec execution) {
    AtomicBoolean signal = Context.getOrSetCancelSignal(execution.getContext());
    return () -> signal.set(true);
  }

  /**
   * Fails if a limit has been passed. A filter takes such a failure for false, and rows are lost.
   */
  public void check() {
    deadline.check();
    memory.check();
  }

  /** Fails if a query calls a function that is not available, without evaluating it. */
  public void checkFunctions(Query query) {
    Transformer.transform(new TransformCopy(), new Calls(), Algebra.compile(query));
  }

  private Context context() {
    Context context = ARQ.getContext().copy();
    QC.setFactory(context, memory);
    context.set(ARQ.httpServiceAllowed, false);
    context.set(ARQ.enablePropertyFunctions, false);
    context.set(ARQ.propertyFunctions, false);
    ServiceExecutorRegistry.set(context, new ServiceExecutorRegistry());
    FunctionRegistry.set(context, new Functions());
    PropertyFunctionRegistry.set(context, new NoPropertyFunctions());
    RewriteFactory optimizer =
        settings ->
            algebra ->
                Optimize.stdOptimizationFactory
                    .create(settings)
                    .rewrite(Transformer.transform(new TransformCopy(), new Calls(), algebra));
    context.set(ARQConstants.sysOptimizerFactory, optimizer);
    return context;
  }

  private static boolean isAllowed(String function) {
    return (function.startsWith(XSDDatatype.XSD + "#")
            && FunctionRegistry.get().isRegistered(function))
        || function.equals(ARQ_FUNCTIONS + "localname")
        || function.equals(ARQ_FUNCTIONS + "namespace");
  }

  /** Refuses unknown functions by name, and bounds those that could run away. */
  private final class Calls extends ExprTransformCopy {

    @Override
    public Expr transform(ExprFunctionN call, ExprList arguments) {
      if (call instanceof E_Function function && !isAllowed(function.getFunctionIRI())) {
        throw text.fault(
            text.lineOf(function.getFunctionIRI()),
            "the function <"
                + function.getFunctionIRI()
                + "> is not available; there are those of SPARQL 1.1 and the xsd: casts");
      }
      return call instanceof E_Regex || call instanceof E_StrReplace || call instanceof E_StrConcat
          ? new BoundedCall(call, arguments, deadline, memory)
          : super.transform(call, arguments);
    }
  }

  private static final class Functions extends FunctionRegistry {
    @Override
    public @Nullable FunctionFactory get(String iri) {
      return isAllowed(iri) ? FunctionRegistry.get().get(iri) : null;
    }
  }

  private static final class NoPropertyFunctions extends PropertyFunctionRegistry {
    @Override
    public boolean manages(String iri) {
      return false;
    }

    @Override
    public @Nullable PropertyFunctionFactory get(String iri) {
      return null;
    }
  }
}
