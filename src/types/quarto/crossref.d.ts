declare namespace quarto {
  interface Captioned {
    get caption_long(): BlockSlot;
    set caption_long(value: SlotInput);
    get caption_short(): BlockSlot;
    set caption_short(value: SlotInput);
  }

  /** A figure, table or listing that can be referred to. */
  interface FloatRefTarget extends NodeAttributes, Captioned {
    readonly t: "FloatRefTarget";
    /** `Figure`, `Table`, `Listing`, or a kind that the document defines. */
    type: string;
    get content(): BlockSlot;
    set content(value: SlotInput);
    /** The identifier of the float that this one is a part of. */
    parent_id?: string;
    has_subfloats?: boolean;
    order?: Order;
  }
  /**
   * Makes a float.
   * @example quarto.FloatRefTarget({ type: "Figure", attr: pandoc.Attr("fig-cat"), content: image, caption_long: "A cat" })
   * @adapter firstResult
   */
  function FloatRefTarget(fields: {
    type: string;
    attr: pandoc.Attr;
    content: SlotInput;
    caption_long?: SlotInput;
    caption_short?: SlotInput;
  }): pandoc.Div;

  /** Content in rows and columns. Quarto makes and renders these after `pre-render`, so a filter meets only its own. */
  interface PanelLayout extends Partial<NodeAttributes>, Captioned {
    readonly t: "PanelLayout";
    /** A `Div` that holds a `Div` for each row. */
    rows: pandoc.Div;
    layout: pandoc.Div[][];
    get preamble(): BlockSlot;
    set preamble(value: SlotInput);
    /** Whether it lays out the parts of a float, whose `type` and `order` it then has. */
    is_float_reftarget: boolean;
    float?: FloatRefTarget;
    type?: string;
    order?: Order;
    valign_class?: string;
  }
  /**
   * Makes a layout from rows of cells.
   * @adapter firstResult
   */
  function PanelLayout(fields: {
    layout: readonly (readonly pandoc.Div[])[];
    attr?: pandoc.Attr;
    float?: FloatRefTarget;
    /** Required before Quarto 1.7. */
    preamble?: pandoc.Blocks;
  }): pandoc.Div;

  interface Statement {
    identifier: string;
    get name(): BlockSlot;
    set name(value: SlotInput);
    /** The statement itself. */
    get div(): BlockSlot;
    set div(value: SlotInput);
    order?: Order;
  }

  /** A theorem, lemma, definition or the like. The identifier's prefix tells which. */
  interface Theorem extends Statement {
    readonly t: "Theorem";
  }
  /**
   * Makes a theorem.
   * @adapter firstResult
   */
  function Theorem(fields: { identifier: string; div: pandoc.Div; name?: SlotInput }): pandoc.Div;

  /** A proof, remark or solution. */
  interface Proof extends Statement {
    readonly t: "Proof";
    type: "Proof" | "Remark" | "Solution";
  }
  /**
   * Makes a proof.
   * @adapter firstResult
   */
  function Proof(fields: { type: Proof["type"]; identifier: string; div: pandoc.Div; name?: SlotInput }): pandoc.Div;
}
