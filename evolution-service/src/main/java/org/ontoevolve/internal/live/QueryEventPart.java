package org.ontoevolve.internal.live;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;

/** The parts that a query's events can have. */
public enum QueryEventPart {
  NEW,
  VANISHED,
  ALL;

  /**
   * The names in a list with commas, each once and in the order of an event.
   *
   * @throws InputException if one is unknown
   */
  public static List<String> parse(String list) {
    Set<String> given = Set.copyOf(List.of(list.toLowerCase(Locale.ROOT).split(" *, *", -1)));
    List<String> known =
        Stream.of(values()).map(QueryEventPart::key).filter(given::contains).toList();
    if (known.size() < given.size()) {
      throw new InputException(
          "'push' takes new, vanished or all, or several with commas, not '" + list + "'");
    }
    return known;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  QueryRows of(QueryRows before, QueryRows now) {
    return switch (this) {
      case NEW -> now.without(before);
      case VANISHED -> before.without(now);
      case ALL -> now;
    };
  }
}
