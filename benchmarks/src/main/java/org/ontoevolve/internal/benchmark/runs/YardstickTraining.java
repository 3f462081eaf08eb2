package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import org.ontoevolve.internal.benchmark.el.BareElk;
import org.semanticweb.owlapi.model.OWLException;

/** Runs each yardstick once, so that the start-up archive has the classes of all of them. */
public final class YardstickTraining {
  private YardstickTraining() {}

  /** Takes the folder of the examples, and a scratch folder. */
  public static void main(String[] arguments) throws IOException, OWLException {
    String obo = arguments[0] + "/zoo/zoo.obo";
    String out = arguments[1] + "/out";
    BareJena.main(new String[] {arguments[0] + "/paper/kb.ttl", out + ".nt"});
    BareOwlApi.main(new String[] {obo, out + ".obo"});
    BareOwlApi.main(new String[] {obo, out + ".ofn"});
    BareOwlApi.main(new String[] {out + ".ofn", out + "-again.ofn"});
    BareElk.main(new String[] {obo, out + "-classified.obo"});
    BareElk.main(new String[] {out + ".ofn", out + "-classified.ofn"});
  }
}
