package org.trapeze.methods;

/** The compared methods, in the order in which they are shown. */
public enum Method {
  /** Algorithm 1 of Stanojević and Stanojević 2021. */
  EXTENSION_PRINCIPLE("extension-principle", "Extension principle", false),
  /** The same over the scenarios whose supply covers the demand: Liu and Kao 2004. */
  LIU_KAO("liu-kao", "Liu and Kao", false),
  /** One LP over the eight components of every shipment: Ebrahimnejad and Verdegay 2018. */
  EBRAHIMNEJAD_VERDEGAY("ebrahimnejad-verdegay", "Ebrahimnejad and Verdegay", false),
  /** That LP on triangles, weighting the membership alone: after Mahmoodirad et al. 2019. */
  MAHMOODIRAD("mahmoodirad", "Mahmoodirad et al.", true),
  /** One crisp plan for the ranked data, at the fuzzy costs: after Kumar and Hussain 2016. */
  KUMAR_HUSSAIN("kumar-hussain", "Kumar and Hussain", true),
  /** One crisp plan for the data's expected values, at the fuzzy costs: Yager's ranking index. */
  EXPECTED_VALUE("expected-value", "Expected value", false),
  /** Fuzzy amounts on an optimal basis of the expected values: after Singh and Yadav 2016. */
  FUZZY_MODI("fuzzy-modi", "Fuzzy MODI", true);

  private final String id;
  private final String title;
  private final boolean reconstruction;

  Method(String id, String title, boolean reconstruction) {
    this.id = id;
    this.title = title;
    this.reconstruction = reconstruction;
  }

  /** Returns the name by which files refer to the method. */
  public String id() {
    return id;
  }

  /** Returns the name that people read. */
  public String title() {
    return title;
  }

  /** Returns whether the method was inferred, and not checked against its source. */
  public boolean isReconstruction() {
    return reconstruction;
  }

  /** Returns the title, marked if the method is a reconstruction. */
  public String label() {
    return reconstruction ? title + " (reconstruction)" : title;
  }
}
