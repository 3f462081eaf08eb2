package org.ontoevolve.internal.store;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import org.apache.jena.sparql.core.Quad;

/**
 * The store's records as one line of JSON. The names of their components are part of the format.
 */
public final class StoreJson {
  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .registerTypeAdapter(Instant.class, asText(Instant::toString, Instant::parse))
          .registerTypeAdapter(Quad.class, asText(QuadText::line, QuadText::quad))
          .create();

  private StoreJson() {}

  public static String write(Object value) {
    return QuadText.encodable(GSON.toJson(value));
  }

  public static <T> T read(String json, Class<T> type) {
    return Objects.requireNonNull(GSON.fromJson(json, type), "the record is empty");
  }

  private static <T> TypeAdapter<T> asText(Function<T, String> print, Function<String, T> parse) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        out.value(print.apply(value));
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return parse.apply(in.nextString());
      }
    }.nullSafe();
  }
}
