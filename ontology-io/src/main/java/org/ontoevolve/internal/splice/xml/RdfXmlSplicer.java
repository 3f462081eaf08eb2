package org.ontoevolve.internal.splice.xml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Edits an RDF/XML file: only the elements and attributes of changed statements differ. */
public final class RdfXmlSplicer implements Splicer {
  @Override
  public Splice splice(String text, FileChange change) {
    return edit(text, BlankSuccessors.narrow(change), false);
  }

  @Override
  public Splice rewriteBlocks(String text, FileChange change) {
    return edit(text, change, true);
  }

  private static Splice edit(String text, FileChange change, boolean anew) {
    if (!change.patch().added().stream().allMatch(Quad::isDefaultGraph)) {
      throw new CannotSplice("RDF/XML cannot hold a named graph");
    }
    XmlOutline outline = new XmlOutline(new XmlSource(text));
    Map<XmlOutline.Block, NodeElement> blocks = TouchedElements.read(outline, change);
    PendingTriples pending = new PendingTriples(outline, change.triplesAfter());
    SurvivingElements survivors =
        new SurvivingElements(outline.source(), blocks.values(), change, pending, anew);
    ElementWriter writer = new ElementWriter(outline.habits(), pending);
    ElementEditor editor = new ElementEditor(outline, survivors, pending, writer);
    Set<XmlOutline.Block> removed = new LinkedHashSet<>();
    blocks.forEach(
        (block, node) -> {
          if (survivors.stays(node.xml())) {
            editor.edit(node);
          } else {
            removed.add(block);
          }
        });
    List<TextEdit> edits = new ArrayList<>(editor.edits());
    edits.addAll(new BlockPlacer(outline, removed, pending, writer).edits());
    return new Splice(edits, excerpt(outline, blocks.keySet(), edits));
  }

  /** What an edit between blocks replaces is white space, comments and whole blocks. */
  private static List<TextSpan> excerpt(
      XmlOutline outline, Set<XmlOutline.Block> blocks, List<TextEdit> edits) {
    List<TextSpan> spans = new ArrayList<>();
    spans.add(new TextSpan(0, outline.rootTag().end()));
    spans.add(new TextSpan(outline.contentEnd(), outline.source().text().length()));
    blocks.forEach(block -> spans.add(block.span()));
    edits.forEach(edit -> spans.add(edit.span()));
    return spans;
  }
}
