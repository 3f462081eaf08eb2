package org.ontoevolve.internal.rest;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.ontoevolve.error.InputException;

/** The bearer tokens that a server accepts. Only their digests are kept. */
public final class BearerTokens {
  /** No tokens: whoever can reach the server may read and write. */
  public static final BearerTokens NONE = new BearerTokens(Map.of());

  private static final int MIN_LENGTH = 16;

  private static final Map<String, String> ROLES =
      Map.of("read", "READER", "propose", AccessRules.PROPOSER, "write", AccessRules.WRITER);

  /** Whom a token stands for. */
  record Holder(String name, String role) {}

  private final Map<String, Holder> holders;

  private BearerTokens(Map<String, Holder> holders) {
    this.holders = holders;
  }

  /**
   * Reads entries {@code NAME read|propose|write SECRET}, parted by lines or commas. No error shows
   * a secret.
   */
  public static BearerTokens parse(String text, String source) {
    Map<String, Holder> holders = new HashMap<>();
    List<String> lines = text.lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      for (String entry : lines.get(line - 1).replaceFirst("(^|\\s)#.*", "").split(",", -1)) {
        if (entry.isBlank()) {
          continue;
        }
        String[] words = entry.strip().split("\\s+", -1);
        String role = words.length == 3 ? ROLES.get(words[1].toLowerCase(Locale.ROOT)) : null;
        if (role == null) {
          throw new InputException(
              source, line, "a token is given as NAME read|propose|write SECRET");
        }
        if (words[2].length() < MIN_LENGTH || !words[2].matches("[!-~]+")) {
          throw new InputException(
              source,
              line,
              "a secret needs at least "
                  + MIN_LENGTH
                  + " ASCII characters; `openssl rand -hex 24` makes one");
        }
        Holder holder = new Holder(words[0], role);
        if (holders.put(digest(words[2]), holder) != null) {
          throw new InputException(source, line, "this secret is given twice");
        }
      }
    }
    if (holders.isEmpty()) {
      throw new InputException(source, 0, "there is no token in it");
    }
    return new BearerTokens(holders);
  }

  public boolean isEmpty() {
    return holders.isEmpty();
  }

  /** Looking up a digest takes no longer for a secret that is nearly right. */
  Optional<Holder> holder(String secret) {
    return Optional.ofNullable(holders.get(digest(secret)));
  }

  private static String digest(String secret) {
    return DigestUtils.sha256Hex(secret);
  }
}
