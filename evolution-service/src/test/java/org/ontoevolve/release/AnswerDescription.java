package org.ontoevolve.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** How closely an answer is held: each way turns it into lines that can be compared. */
enum AnswerDescription {
  /** The path and type of each JSON field, and the values that clients branch on. */
  FIELDS,
  /** Each JSON value, and each line of any other text. */
  VALUES;

  private static final Pattern KEYWORD =
      Pattern.compile(
          ".*\\.(status|outcome|kind|edit|reason|among|terms\\[]\\.change|committed|category)");

  Set<String> ofText(String text) {
    Set<String> lines = new TreeSet<>();
    if (this == VALUES) {
      text.lines().filter(line -> !line.isBlank()).forEach(line -> lines.add("> " + line));
    }
    return lines;
  }

  Set<String> ofJson(String root, String json) {
    Set<String> lines = new TreeSet<>();
    describe(root, JsonParser.parseString(json), lines);
    return lines;
  }

  private void describe(String path, JsonElement json, Set<String> lines) {
    if (json.isJsonObject()) {
      lines.add(path + " object");
      json.getAsJsonObject()
          .asMap()
          .forEach((key, part) -> describe(path + "." + key, part, lines));
    } else if (json.isJsonArray()) {
      lines.add(path + " array");
      List<JsonElement> items = json.getAsJsonArray().asList();
      for (int i = 0; i < items.size(); i++) {
        describe(path + (this == VALUES ? "[" + i + "]" : "[]"), items.get(i), lines);
      }
    } else if (this == VALUES || json.isJsonNull() || KEYWORD.matcher(path).matches()) {
      lines.add(path + " = " + json);
    } else {
      JsonPrimitive value = json.getAsJsonPrimitive();
      lines.add(path + (value.isString() ? " string" : value.isNumber() ? " number" : " boolean"));
    }
  }

  /** Whether a line only names an array or object whose members have lines of their own. */
  static boolean isImplied(String line, Set<String> answer) {
    String members = line.replaceFirst(" object$", ".").replaceFirst(" array$", "[");
    return !members.equals(line) && answer.stream().anyMatch(other -> other.startsWith(members));
  }
}
