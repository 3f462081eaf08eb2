package org.ontoevolve.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rest.ServerLimits;
import picocli.CommandLine.Option;

/** The limits of {@code serve}. */
final class LimitOptions {
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,10}) ?(|[kmg])(i?b)?");

  @Option(
      names = "--max-upload",
      paramLabel = "SIZE",
      description = "The largest knowledge base, zipped or unzipped (default: 256M).")
  private String upload = "256M";

  @Option(
      names = "--max-change",
      paramLabel = "SIZE",
      description = "The largest change, query or constraints file (default: 16M).")
  private String change = "16M";

  @Option(
      names = "--max-nesting",
      paramLabel = "DEPTH",
      description = "The deepest nesting in a body (default: 200).")
  private int nesting = 200;

  @Option(
      names = "--max-queue",
      paramLabel = "COUNT",
      description = "How many writers may wait for one knowledge base (default: 64).")
  private int queue = 64;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest solve for a waiting client (default: 60).")
  private double solve = 60;

  @Option(
      names = "--job-time-limit",
      paramLabel = "SECONDS",
      description = "The longest solve for a job (default: 3600).")
  private double job = 3600;

  @Option(
      names = "--query-time-limit",
      paramLabel = "SECONDS",
      description = "The longest SPARQL query (default: 30).")
  private double query = 30;

  @Option(
      names = "--shutdown-time-limit",
      paramLabel = "SECONDS",
      description = "How long running changes get to finish when the server stops (default: 15).")
  private double shutdown = 15;

  ServerLimits read() {
    return new ServerLimits(
        bytes("--max-upload", upload),
        bytes("--max-change", change),
        atLeast(1, "--max-nesting", nesting),
        seconds("--time-limit", solve),
        seconds("--job-time-limit", job),
        seconds("--query-time-limit", query),
        atLeast(0, "--max-queue", queue),
        seconds("--shutdown-time-limit", shutdown));
  }

  private static int bytes(String option, String text) {
    Matcher size = SIZE.matcher(text);
    if (size.matches()) {
      int power = List.of("", "k", "m", "g").indexOf(size.group(2).toLowerCase(Locale.ROOT));
      double bytes = Long.parseLong(size.group(1)) * Math.pow(1024, power);
      if (bytes >= 1 && bytes <= 2000 * 1024 * 1024) {
        return (int) bytes;
      }
    }
    throw new InputException(
        option + " takes a size such as 500K or 64M, up to 2000M, not '" + text + "'");
  }

  private static int atLeast(int least, String option, int count) {
    if (count < least) {
      throw new InputException(option + " takes a number from " + least + " up, not " + count);
    }
    return count;
  }

  private static Duration seconds(String option, double seconds) {
    if (!(seconds >= 0)) {
      throw new InputException(option + " takes a number of seconds, not " + seconds);
    }
    return Duration.ofNanos((long) (Math.min(seconds, 1e9) * 1e9));
  }
}
