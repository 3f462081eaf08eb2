package org.ontoevolve.internal.git;

import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/**
 * The two ends of a range as hashes, so that no later command gets a user's text.
 *
 * @param start null if the range reaches back to the first commit
 */
record CommitRange(@Nullable String start, String end) {
  static final String UNSHALLOW = "git fetch --unshallow gets the rest";

  /** Reads {@code A..B}, {@code A..}, {@code ..B} or {@code B}. No text at all means HEAD. */
  static CommitRange of(GitRepository git, String text) {
    if (text.contains("...")) {
      throw new InputException("'" + text + "' is no range; write it with two dots, as in v1..v5");
    }
    int dots = text.indexOf("..");
    String last = dots < 0 ? text : text.substring(dots + 2);
    String endName = last.isEmpty() ? "HEAD" : last;
    String end = hash(git, endName);
    if (dots <= 0) {
      return new CommitRange(null, end);
    }
    String startName = text.substring(0, dots);
    String start = hash(git, startName);
    if (git.ask("merge-base", "--is-ancestor", start, end).isEmpty()) {
      throw new InputException(
          "'%s' is no range, since %s does not descend from %s%s"
              .formatted(text, endName, startName, shallowHint(git)));
    }
    return new CommitRange(start, end);
  }

  private static String hash(GitRepository git, String name) {
    return git.ask("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}")
        .filter(hash -> hash.matches("[0-9a-f]+"))
        .orElseThrow(
            () ->
                new InputException(
                    git.root().toString(),
                    0,
                    "the repository has no commit or tag '" + name + "'" + shallowHint(git)));
  }

  static boolean isShallow(GitRepository git) {
    return git.text("rev-parse", "--is-shallow-repository").equals("true");
  }

  private static String shallowHint(GitRepository git) {
    return isShallow(git) ? "; it is a shallow clone, and " + UNSHALLOW : "";
  }

  /** The commits after the start, up to one. */
  String upTo(String commit) {
    return start == null ? commit : start + ".." + commit;
  }
}
