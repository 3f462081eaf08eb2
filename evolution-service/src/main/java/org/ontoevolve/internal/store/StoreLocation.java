package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;

/** Where a store is. Its text is fit for messages: it never holds a password. */
public sealed interface StoreLocation {
  /** The variable of the environment that holds the password for PostgreSQL. */
  String PASSWORD_VARIABLE = "ONTOEVOLVE_STORE_PASSWORD";

  /** A data folder, with an SQLite file for each knowledge base. */
  record Folder(Path path) implements StoreLocation {
    @Override
    public String toString() {
      return path.toString();
    }
  }

  /** A PostgreSQL database, which several servers may share. */
  record Postgres(String url, @Nullable String password) implements StoreLocation {
    private static final Pattern SECRET =
        Pattern.compile("(?is)[^?]*@.*|.*[?&;]\\s*\\w*(password|pwd)\\s*=.*");

    /** No refusal repeats the URL, which may hold a secret. */
    public Postgres {
      if (SECRET.matcher(url).matches() || SECRET.matcher(decoded(url)).matches()) {
        throw new InputException(
            "the URL of the store must hold no password; name the user with ?user=NAME, and set "
                + PASSWORD_VARIABLE);
      }
      if (!url.startsWith("jdbc:postgresql://")) {
        throw malformed();
      }
    }

    static InputException malformed() {
      return new InputException(
          "the URL of the store must have the form jdbc:postgresql://HOST:PORT/DATABASE?user=NAME");
    }

    private static String decoded(String url) {
      try {
        return URLDecoder.decode(url, UTF_8);
      } catch (IllegalArgumentException e) {
        throw malformed();
      }
    }

    @Override
    public String toString() {
      return url.replaceFirst("(?s)\\?.*", "");
    }
  }

  static StoreLocation folder(Path path) {
    return new Folder(path);
  }

  /** The database at a JDBC URL, with the password that the environment has, if any. */
  static StoreLocation jdbc(String url) {
    return jdbc(url, System.getenv(PASSWORD_VARIABLE));
  }

  static StoreLocation jdbc(String url, @Nullable String password) {
    return new Postgres(url, password);
  }
}
