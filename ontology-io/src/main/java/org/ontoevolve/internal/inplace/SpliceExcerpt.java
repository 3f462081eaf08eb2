package org.ontoevolve.internal.inplace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** The blocks that a splice touches with their context, as a small file before and after it. */
record SpliceExcerpt(String before, String after) {
  /** The excerpt for edits in order, unless one of them lies outside the spans. */
  static Optional<SpliceExcerpt> of(String text, List<TextSpan> spans, List<TextEdit> edits) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    int next = 0;
    for (TextSpan span : merged(spans)) {
      before.append(text, span.start(), span.end());
      int copied = span.start();
      for (; next < edits.size() && edits.get(next).span().end() <= span.end(); next++) {
        TextEdit edit = edits.get(next);
        if (edit.span().start() < copied) {
          return Optional.empty();
        }
        after.append(text, copied, edit.span().start()).append(edit.replacement());
        copied = edit.span().end();
      }
      after.append(text, copied, span.end());
    }
    return next < edits.size()
        ? Optional.empty()
        : Optional.of(new SpliceExcerpt(before.toString(), after.toString()));
  }

  private static List<TextSpan> merged(List<TextSpan> spans) {
    List<TextSpan> merged = new ArrayList<>();
    for (TextSpan span : spans.stream().sorted(Comparator.comparingInt(TextSpan::start)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && span.start() <= merged.get(last).end()) {
        TextSpan joined = merged.get(last);
        merged.set(last, new TextSpan(joined.start(), Math.max(joined.end(), span.end())));
      } else {
        merged.add(span);
      }
    }
    return merged;
  }
}
