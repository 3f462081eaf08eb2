package org.ontoevolve.internal.owlapi;

import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLLiteral;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLLiteralImpl;

/** Makes the OWL API's objects, but leaves literals as typed: "01" does not become "1". */
public final class VerbatimDataFactory extends OWLDataFactoryImpl {
  public static final OWLDataFactory INSTANCE = new VerbatimDataFactory();
  private static final long serialVersionUID = 1L;

  private VerbatimDataFactory() {}

  /** The OWL API's own literals for a bare number or truth value have other hash codes. */
  @Override
  public OWLLiteral getOWLLiteral(int value) {
    return getOWLLiteral(Integer.toString(value), getIntegerOWLDatatype());
  }

  @Override
  public OWLLiteral getOWLLiteral(boolean value) {
    return getOWLLiteral(Boolean.toString(value), getBooleanOWLDatatype());
  }

  @Override
  public OWLLiteral getOWLLiteral(String text, OWLDatatype datatype) {
    return datatype.isRDFPlainLiteral() || datatype.isString()
        ? super.getOWLLiteral(text, datatype)
        : new OWLLiteralImpl(text, "", datatype);
  }
}
