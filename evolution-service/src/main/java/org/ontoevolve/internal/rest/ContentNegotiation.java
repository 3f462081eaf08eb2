package org.ontoevolve.internal.rest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.error.InputException;
import org.springframework.http.MediaType;

/** Content negotiation. */
final class ContentNegotiation {
  static final String JSON = "application/json";
  static final String MARKDOWN = "text/markdown";

  private ContentNegotiation() {}

  /** Whether the client likes a report better as Markdown than as JSON. */
  static boolean prefersMarkdown(RouteRequest call) {
    return call.header("Accept").filter(text -> text.contains(MARKDOWN)).isPresent()
        && best(call, List.of(JSON, MARKDOWN)).equals(Optional.of(MARKDOWN));
  }

  /** The offer that the client likes most; of equals, one that it names, then the first. */
  static Optional<String> best(RouteRequest call, List<String> offers) {
    List<MediaType> ranges =
        ranges(call.header("Accept").filter(text -> !text.isBlank()).orElse("*/*"));
    String best = null;
    double bestScore = 0;
    for (String offer : offers) {
      MediaType type = MediaType.valueOf(offer);
      double score =
          ranges.stream()
              .filter(range -> range.includes(type))
              .max(Comparator.comparingInt(ContentNegotiation::precision))
              .map(range -> range.getQualityValue() * (1 + precision(range) * 1e-6))
              .orElse(0.0);
      if (score > bestScore) {
        best = offer;
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<MediaType> ranges(String header) {
    try {
      return MediaType.parseMediaTypes(header);
    } catch (IllegalArgumentException e) {
      throw new InputException("the Accept header is malformed: " + e.getMessage());
    }
  }

  private static int precision(MediaType range) {
    return (range.isWildcardType() ? 0 : 1) + (range.isWildcardSubtype() ? 0 : 1);
  }
}
