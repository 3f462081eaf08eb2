package org.ontoevolve.internal.merge;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.rdf.NodeOrder;

/** Orders dates by the time that they name, and versions by their numbers. */
final class StampOrder {
  private static final Pattern OBO_DATE =
      Pattern.compile(
          "(\\d\\d?)[:.](\\d\\d?)[:.](\\d{4})(?:\\s+(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?");
  private static final Pattern ISO_DATE =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?)?"
              + "\\s*(Z|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern PRERELEASE =
      Pattern.compile("(?i)(?<=\\d)[-._]?(?:alpha|beta|rc|pre|dev|snapshot)(?![a-z])");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private StampOrder() {}

  /** Positive if the first is the later. Only equal values tie, so no side is favoured. */
  static int compare(Node one, Node other) {
    Optional<Instant> first = time(text(one));
    Optional<Instant> second = time(text(other));
    int order =
        first.isPresent() && second.isPresent()
            ? first.get().compareTo(second.get())
            : compareVersions(text(one), text(other));
    return order != 0 ? order : NodeOrder.INSTANCE.compare(one, other);
  }

  private static String text(Node value) {
    return value.isLiteral() ? value.getLiteralLexicalForm().strip() : value.toString();
  }

  /** A version such as 2.0-rc1 comes before 2.0. */
  private static int compareVersions(String one, String other) {
    String[] first = PRERELEASE.split(one, 2);
    String[] second = PRERELEASE.split(other, 2);
    int order = Arrays.compare(numbers(first[0]), numbers(second[0]));
    order = order != 0 ? order : Integer.compare(second.length, first.length);
    order = order != 0 ? order : one.replaceAll("\\d", "").compareTo(other.replaceAll("\\d", ""));
    return order != 0 ? order : Arrays.compare(numbers(one), numbers(other));
  }

  private static BigInteger[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(it -> new BigInteger(it.group()))
        .toArray(BigInteger[]::new);
  }

  private static Optional<Instant> time(String text) {
    Matcher obo = OBO_DATE.matcher(text);
    Matcher iso = ISO_DATE.matcher(text);
    try {
      if (obo.matches()) {
        // A month past the twelfth shows that the day and the month were swapped.
        boolean swapped = number(obo, 2) > 12;
        LocalDate day =
            LocalDate.of(
                number(obo, 3), number(obo, swapped ? 1 : 2), number(obo, swapped ? 2 : 1));
        return Optional.of(at(day, obo, "Z"));
      }
      if (iso.matches()) {
        LocalDate day = LocalDate.of(number(iso, 1), number(iso, 2), number(iso, 3));
        return Optional.of(at(day, iso, Objects.requireNonNullElse(iso.group(7), "Z")));
      }
      return Optional.empty();
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static Instant at(LocalDate day, Matcher parts, String zone) {
    return day.atStartOfDay()
        .plusHours(number(parts, 4))
        .plusMinutes(number(parts, 5))
        .plusSeconds(number(parts, 6))
        .toInstant(ZoneOffset.of(zone));
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
  }
}
