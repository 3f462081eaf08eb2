package org.ontoevolve.internal.benchmark.el;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.util.SimpleIRIMapper;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/**
 * The yardstick for a whole process: the OWL API loads a file, ELK classifies it, and it is saved.
 */
public final class BareElk {
  private BareElk() {}

  /** Reads the first file, and writes the second. */
  public static void main(String[] arguments) throws IOException, OWLException {
    OWLOntology ontology = load(Path.of(arguments[0]));
    classify(ontology).dispose();
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      OWLDocumentFormat format = ontology.getNonnullFormat();
      format.setParameter(OBODocumentFormat.VALIDATION, false);
      ontology.saveOntology(format, out);
    }
  }

  static OWLReasoner classify(OWLOntology ontology) {
    OWLReasoner reasoner = new ElkReasonerFactory().createReasoner(ontology);
    if (reasoner.isConsistent()) {
      reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    }
    return reasoner;
  }

  static Path catalogOf(Path file) {
    return file.toAbsolutePath().resolveSibling("catalog-v001.xml");
  }

  /** Loads a file with the imports that the catalog beside it names. Nothing is fetched. */
  static OWLOntology load(Path file) throws IOException, OWLException {
    Path catalog = catalogOf(file);
    Map<IRI, IRI> files = Files.exists(catalog) ? entries(catalog) : Map.of();
    OWLOntologyManager manager = new LocalImportsManager(files);
    return manager.loadOntologyFromOntologyDocument(
        file.toString().endsWith(".obo")
            ? new FileDocumentSource(file.toFile(), new OBODocumentFormat())
            : new FileDocumentSource(file.toFile()));
  }

  private static Map<IRI, IRI> entries(Path catalog) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      NodeList entries =
          factory.newDocumentBuilder().parse(catalog.toFile()).getElementsByTagName("uri");
      Map<IRI, IRI> files = new HashMap<>();
      for (int i = 0; i < entries.getLength(); i++) {
        Element entry = (Element) entries.item(i);
        Path file = catalog.resolveSibling(entry.getAttribute("uri"));
        if (Files.isRegularFile(file)) {
          files.putIfAbsent(IRI.create(entry.getAttribute("name")), IRI.create(file.toFile()));
        }
      }
      return files;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(catalog + ": " + e.getMessage(), e);
    }
  }

  /** The usual manager, except that it passes over an import for which it has no file. */
  private static final class LocalImportsManager extends OWLOntologyManagerImpl {
    private static final long serialVersionUID = 1L;

    private final transient Map<IRI, IRI> files;

    LocalImportsManager(Map<IRI, IRI> files) {
      super(OWLManager.getOWLDataFactory(), new NoOpReadWriteLock());
      this.files = files;
      OWLOntologyManager usual = OWLManager.createOWLOntologyManager();
      getOntologyFactories().set(usual.getOntologyFactories());
      getOntologyParsers().set(usual.getOntologyParsers());
      getOntologyStorers().set(usual.getOntologyStorers());
      files.forEach((name, file) -> getIRIMappers().add(new SimpleIRIMapper(name, file)));
    }

    @Override
    public void makeLoadImportRequest(
        OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {
      if (files.containsKey(declaration.getIRI())) {
        super.makeLoadImportRequest(declaration, configuration);
      }
    }
  }
}
