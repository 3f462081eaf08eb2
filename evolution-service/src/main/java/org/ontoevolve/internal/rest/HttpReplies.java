package org.ontoevolve.internal.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.LongPredicate;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Builds responses. Their types are fixed, so that no Accept header can fail a finished write. */
final class HttpReplies {
  static final Gson GSON = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private HttpReplies() {}

  static byte[] bytes(JsonElement json) {
    return (GSON.toJson(json) + "\n").getBytes(UTF_8);
  }

  static ResponseEntity<byte[]> json(ResponseEntity.BodyBuilder reply, JsonElement json) {
    return reply.contentType(MediaType.APPLICATION_JSON).body(bytes(json));
  }

  static ResponseEntity<byte[]> json(JsonElement json) {
    return json(ResponseEntity.ok(), json);
  }

  static ResponseEntity<byte[]> json(long version, JsonElement json) {
    return json(ResponseEntity.ok().eTag(etag(version)), json);
  }

  static ResponseEntity<byte[]> text(long version, String type, String text) {
    return ResponseEntity.ok()
        .eTag(etag(version))
        .contentType(new MediaType(MediaType.valueOf(type), UTF_8))
        .body(text.getBytes(UTF_8));
  }

  static String etag(long version) {
    return "\"" + version + "\"";
  }

  /** The versions that a list of ETags names, be they quoted, weak or bare. */
  static LongPredicate versions(String etags) {
    List<String> tags = List.of(etags.replaceAll("W/|[\"\\s]", "").split(",", -1));
    return version -> version > 0 && (tags.contains("*") || tags.contains(Long.toString(version)));
  }
}
