package org.ontoevolve.testing;

import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Fails a test factory that yields no test, which JUnit would count as a success. A factory with
 * nothing to do must say so by an assumption, and is then reported as skipped.
 */
public final class EmptyFactoryCheck implements InvocationInterceptor, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(EmptyFactoryCheck.class);
  private static final String YIELDED = "yielded";

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    context.getStore(NAMESPACE).put(YIELDED, new AtomicInteger());
    return invocation.proceed();
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context)
      throws Throwable {
    context.getStore(NAMESPACE).get(YIELDED, AtomicInteger.class).incrementAndGet();
    invocation.proceed();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    AtomicInteger yielded = context.getStore(NAMESPACE).get(YIELDED, AtomicInteger.class);
    if (yielded != null && yielded.get() == 0 && context.getExecutionException().isEmpty()) {
      throw new AssertionError(
          context.getDisplayName()
              + " yielded no test. If that is meant, skip it with assumeTrue.");
    }
  }
}
