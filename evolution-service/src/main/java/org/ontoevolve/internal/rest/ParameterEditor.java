package org.ontoevolve.internal.rest;

import java.beans.PropertyEditorSupport;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ontoevolve.internal.history.EffectiveTimes;
import org.springframework.validation.DataBinder;

/**
 * Reads a parameter's text more strictly than Spring would, which takes 0x10 and -1 for counts. A
 * refusal's message says what the parameter takes.
 */
final class ParameterEditor extends PropertyEditorSupport {
  static final String VERSION = "the number of a version";

  private static final String SECONDS = "([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?";

  private final String expected;
  private final Function<String, Optional<?>> reader;

  private ParameterEditor(String expected, Function<String, Optional<?>> reader) {
    this.expected = expected;
    this.reader = reader;
  }

  /** Makes a binder read a type in this way, unless it is text already. */
  static void register(DataBinder binder, Class<?> type) {
    if (type != String.class && type != List.class) {
      binder.registerCustomEditor(type, of(type));
    }
  }

  private static ParameterEditor of(Class<?> type) {
    if (type == boolean.class) {
      return new ParameterEditor("true or false", ParameterEditor::flag);
    } else if (type == Integer.class) {
      return new ParameterEditor(
          "a whole number", text -> matching(text, "[0-9]{1,9}").map(Integer::valueOf));
    } else if (type == Long.class) {
      return new ParameterEditor(VERSION, ParameterEditor::version);
    } else if (type == Duration.class) {
      return new ParameterEditor("a number of seconds", ParameterEditor::seconds);
    } else if (type == Instant.class) {
      // The plus of an offset becomes a space if it is sent unescaped.
      return new ParameterEditor(
          "a date or time such as 2024-05-17 or 2024-05-17T09:30:00Z",
          text -> EffectiveTimes.parse(text.replace(' ', '+')));
    }
    Map<String, Object> choices = new LinkedHashMap<>();
    for (Object choice : type.getEnumConstants()) {
      choices.put(choice.toString().toLowerCase(Locale.ROOT), choice);
    }
    return new ParameterEditor(
        String.join(" or ", choices.keySet()),
        text -> Optional.ofNullable(choices.get(text.toLowerCase(Locale.ROOT))));
  }

  /** A flag is true if it is given with no value. */
  static Optional<Boolean> flag(String text) {
    return matching(text, "(?i)true|1||false|0").map(word -> !word.matches("(?i)false|0"));
  }

  static Optional<Long> version(String text) {
    return matching(text, "[0-9]{1,18}").map(Long::valueOf);
  }

  private static Optional<Duration> seconds(String text) {
    return matching(text, SECONDS)
        .map(number -> Duration.ofNanos((long) (Double.parseDouble(number) * 1e9)));
  }

  private static Optional<String> matching(String text, String expression) {
    return text.matches(expression) ? Optional.of(text) : Optional.empty();
  }

  @Override
  public void setAsText(String text) {
    setValue(reader.apply(text).orElseThrow(() -> new IllegalArgumentException(expected)));
  }
}
