package org.ontoevolve.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class EmptyFactoryCheckTest {
  private static final String AS_SAMPLES = "samples";

  @ParameterizedTest
  @CsvSource({"nothing, 1, 0", "anEmptyContainer, 1, 0", "skipped, 0, 1", "aNestedTest, 0, 0"})
  void aFactoryWithoutTestsFailsUnlessItIsSkipped(String factory, long failed, long skipped) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectMethod(SampleFactories.class, factory))
                .configurationParameter(AS_SAMPLES, "true")
                .build(),
            listener);

    assertThat(listener.getSummary().getTotalFailureCount()).isEqualTo(failed);
    assertThat(listener.getSummary().getContainersAbortedCount()).isEqualTo(skipped);
  }

  @EnabledIf("areAskedFor")
  static class SampleFactories {
    static boolean areAskedFor(ExtensionContext context) {
      return context.getConfigurationParameter(AS_SAMPLES).isPresent();
    }

    @TestFactory
    Stream<DynamicNode> nothing() {
      return Stream.empty();
    }

    @TestFactory
    DynamicNode anEmptyContainer() {
      return dynamicContainer("empty", List.of());
    }

    @TestFactory
    Stream<DynamicNode> skipped() {
      return abort("there is no data");
    }

    @TestFactory
    DynamicNode aNestedTest() {
      return dynamicContainer("full", List.of(dynamicTest("passes", () -> {})));
    }
  }
}
