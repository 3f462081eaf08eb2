package org.ontoevolve.internal.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Option;

/** The option {@code --time-limit}. */
final class TimeLimitOption {
  /** A longer limit than this, about thirty years, is no different from none. */
  private static final double MAX_SECONDS = 1e9;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Stop searching after this long, and take the best valid result so far, if any.")
  private @Nullable Double seconds;

  void check() {
    if (seconds != null && (seconds.isNaN() || seconds < 0)) {
      throw new InputException("--time-limit takes a number of seconds, not " + seconds);
    }
  }

  Optional<Duration> duration() {
    check();
    if (seconds == null) {
      return Optional.empty();
    }
    return Optional.of(Duration.ofNanos((long) (Math.min(seconds, MAX_SECONDS) * 1e9)));
  }

  Deadline start() {
    return duration().map(Deadline::after).orElseGet(Deadline::none);
  }

  OperationSettings applyTo(OperationSettings settings) {
    return duration().map(settings::withTimeLimit).orElse(settings);
  }
}
