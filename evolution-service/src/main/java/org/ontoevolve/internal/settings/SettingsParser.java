package org.ontoevolve.internal.settings;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.ConflictMarkers;
import org.ontoevolve.internal.rdf.TextSource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads a settings file as YAML's tree of texts. No object is ever constructed from it. */
public final class SettingsParser {
  private final Path file;

  private SettingsParser(Path file) {
    this.file = file;
  }

  /**
   * The entries in their order.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static List<SettingsEntry> read(Path file) {
    String text = TextSource.of(file).text();
    ConflictMarkers.refuse(text, file.toString(), ConflictMarkers.Quoting.NONE);
    try {
      Node root =
          new Yaml(new SafeConstructor(new LoaderOptions())).compose(new StringReader(text));
      return root == null || isEmpty(root) ? List.of() : new SettingsParser(file).entries(root);
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      String problem = String.valueOf(e.getProblem()).strip();
      throw new InputException(
          file.toString(),
          mark == null ? 0 : mark.getLine() + 1,
          "not valid YAML: "
              + problem
              + (problem.startsWith("mapping values")
                  ? "; put a value that ends in a colon in quotes"
                  : ""));
    } catch (YAMLException e) {
      throw new InputException(file.toString(), 0, "not valid YAML: " + e.getMessage());
    }
  }

  private List<SettingsEntry> entries(Node root) {
    if (!(root instanceof MappingNode mapping)) {
      throw fault(root, "expected lines such as 'profile: owl', with a space after the colon");
    }
    Map<String, SettingsEntry> entries = new LinkedHashMap<>();
    for (NodeTuple pair : mapping.getValue()) {
      Node name = pair.getKeyNode();
      String key = text(name).toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^--", "");
      if (isEmpty(pair.getValueNode())) {
        throw fault(name, key + " has no value");
      }
      SettingsEntry earlier =
          entries.put(key, new SettingsEntry(file, line(name), key, values(pair.getValueNode())));
      if (earlier != null) {
        throw fault(name, key + " is set in line " + earlier.line() + " already");
      }
    }
    return List.copyOf(entries.values());
  }

  private List<String> values(Node value) {
    List<String> values = new ArrayList<>();
    for (Node item : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
      if (item instanceof MappingNode pairs) {
        pairs.getValue().forEach(pair -> values.add(text(pair)));
      } else {
        values.add(text(item));
      }
    }
    return values;
  }

  /** A pair stands for {@code KEY=VALUE}. YAML also takes a namespace such as ex: for one. */
  private String text(NodeTuple pair) {
    Node value = pair.getValueNode();
    return text(pair.getKeyNode()) + (isEmpty(value) ? ":" : "=" + text(value));
  }

  private String text(Node node) {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue().strip();
    }
    throw fault(node, "expected a word, a number or a file's name here");
  }

  private static boolean isEmpty(Node node) {
    return node.getTag().equals(Tag.NULL);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }

  private InputException fault(Node node, String cause) {
    return new InputException(file.toString(), line(node), cause);
  }
}
