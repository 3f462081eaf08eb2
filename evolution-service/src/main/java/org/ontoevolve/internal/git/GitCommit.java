package org.ontoevolve.internal.git;

import java.time.Instant;

/**
 * A commit, with the path that a file has in it.
 *
 * @param name its tag, or else its short hash
 * @param date when it was committed
 */
public record GitCommit(
    String hash, String name, Instant date, String author, String subject, String path) {

  GitCommit named(String tag) {
    return new GitCommit(hash, tag, date, author, subject, path);
  }

  GitCommit withPath(String other) {
    return new GitCommit(hash, name, date, author, subject, other);
  }
}
