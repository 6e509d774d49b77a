declare namespace quarto {
  type CalloutType = "note" | "tip" | "important" | "warning" | "caution" | "none" | (string & {});
  type CalloutAppearance = "default" | "simple" | "minimal";

  /** A box that draws attention. */
  interface Callout {
    readonly t: "Callout";
    type: CalloutType;
    get title(): BlockSlot;
    set title(value: SlotInput);
    get content(): BlockSlot;
    set content(value: SlotInput);
    appearance: CalloutAppearance;
    icon: boolean | string;
    /** If set, the reader can fold the callout. From Markdown it is the text `"true"` or `"false"`. */
    collapse: boolean | string | undefined;
    attr: pandoc.Attr;
    order?: Order;
  }
  /**
   * Makes a callout.
   * @example quarto.Callout({ type: "tip", title: "Hint", content: [pandoc.Para("Look again.")] })
   * @adapter firstResult
   */
  function Callout(fields: {
    type: CalloutType;
    title?: SlotInput;
    content?: SlotInput;
    appearance?: CalloutAppearance | (string & {});
    icon?: boolean | string;
    collapse?: boolean | string;
    attr?: pandoc.Attr;
  }): pandoc.Div;

  type Condition = `${"when" | "unless"}-${"format" | "profile" | "meta"}`;
  type ConditionalBehavior = "content-visible" | "content-hidden";

  /** Content for some formats or profiles only. */
  interface ConditionalBlock {
    readonly t: "ConditionalBlock";
    /** Already emptied if the content is hidden. */
    node: pandoc.Div;
    /** With its content, hidden or not. */
    original_node: pandoc.Div;
    behavior: ConditionalBehavior;
    condition: { [Name in Condition]?: pandoc.List<string> };
  }
  /**
   * Makes conditional content.
   * @example quarto.ConditionalBlock({ node: div, behavior: "content-visible", condition: [["when-format", "html"]] })
   * @adapter firstResult
   */
  function ConditionalBlock(fields: {
    node: pandoc.Div;
    behavior: ConditionalBehavior;
    condition?: readonly (readonly [Condition, string])[];
  }): pandoc.Div;

  /** One tab of a tabset. */
  interface Tab {
    get title(): Slot;
    set title(value: SlotInput);
    get content(): BlockSlot;
    set content(value: SlotInput);
    /** @since 1.7 */
    readonly active: boolean;
  }
  /**
   * Makes a tab. Content that is a string is read as Markdown.
   * @example quarto.Tab({ title: "R", content: [pandoc.CodeBlock("1 + 1")] })
   */
  function Tab(fields: { title: pandoc.InlinesInput; content?: SlotInput; active?: boolean }): Tab;

  /** Panels of which one shows at a time. */
  interface Tabset {
    readonly t: "Tabset";
    /** Tabs can be changed and added. To drop or reorder them, return `{ ...tabset, tabs }` with a new array. */
    tabs: Tab[];
    /**
     * Whether each tab is open at first.
     * @since 1.7
     */
    actives: pandoc.List<boolean>;
    /** The level of the tabs' headings, in formats that have no tabs. */
    level: number;
    attr: pandoc.Attr;
  }
  /**
   * Makes a tabset. An `attr` needs the class `panel-tabset`.
   * @example quarto.Tabset({ tabs: [quarto.Tab({ title: "One", content: "First." })] })
   * @adapter withListOfTabs
   */
  function Tabset(fields: { tabs: readonly pandoc.Copy<Tab>[]; level?: number; attr?: pandoc.Attr }): pandoc.Div;

  /** A listing with a file name above it. */
  interface DecoratedCodeBlock {
    readonly t: "DecoratedCodeBlock";
    code_block: pandoc.CodeBlock;
    filename: string | undefined;
    caption?: pandoc.Inlines;
    order?: Order;
    /** Keeps the listing from floating in LaTeX. */
    hold?: boolean;
  }
  /**
   * Makes a listing with a file name.
   * @adapter firstResult
   */
  function DecoratedCodeBlock(fields: { code_block: pandoc.CodeBlock; filename?: string }): pandoc.Div;
}
