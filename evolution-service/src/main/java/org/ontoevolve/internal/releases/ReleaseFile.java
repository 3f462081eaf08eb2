package org.ontoevolve.internal.releases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.history.EffectiveTimes;
import org.ontoevolve.internal.rdf.Document;

/** A file, with the date on which it came out if that is known. */
record ReleaseFile(Path file, @Nullable Instant date) implements Release {
  private static final Pattern GIVEN = Pattern.compile("(?s)([0-9][0-9TZ:.+/-]*)=(.+)");
  private static final Pattern DAY =
      Pattern.compile("(?<![0-9])((?:19|2[01])[0-9]{2})([-_.]?)([0-9]{2})\\2([0-9]{2})(?![0-9])");
  private static final Pattern MONTH =
      Pattern.compile("(?<![0-9])((?:19|2[01])[0-9]{2})[-_]([0-9]{2})(?![-_]?[0-9])");

  /** Reads {@code DATE=FILE}, or a file whose name or folder may hold a date. */
  static ReleaseFile of(String argument) {
    Matcher given = GIVEN.matcher(argument);
    if (given.matches() && !Files.exists(Path.of(argument))) {
      String date = given.group(1);
      return new ReleaseFile(
          Path.of(given.group(2)),
          Stream.of(date, date + "-01", date + "-01-01")
              .flatMap(text -> EffectiveTimes.parse(text).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          given.group(2),
                          0,
                          "'"
                              + date
                              + "' is no date or time such as 2024-05-17 or 2024-05-17T09:30:00Z")));
    }
    Path file = Path.of(argument);
    return new ReleaseFile(file, dateIn(file).or(() -> dateIn(file.getParent())).orElse(null));
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public Optional<Document> read(Map<String, Path> contexts, Consumer<String> warnings) {
    return Optional.of(RdfReader.read(List.of(file), contexts, warnings));
  }

  private static Optional<Instant> dateIn(@Nullable Path path) {
    String name = path == null ? "" : Objects.toString(path.getFileName(), "");
    return Stream.concat(
            DAY.matcher(name).results().map(d -> d.group(1) + "-" + d.group(3) + "-" + d.group(4)),
            MONTH.matcher(name).results().map(m -> m.group(1) + "-" + m.group(2) + "-01"))
        .flatMap(text -> EffectiveTimes.parse(text).stream())
        .findFirst();
  }
}
