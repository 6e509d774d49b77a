/** Unnamed arguments. The writer may leave any of them out, so indexing can give `undefined`. */
type Positional = readonly string[] & { readonly [Index in 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9]?: string };

/** One use of a shortcode, as its handler gets it. */
export interface ShortcodeCall<Args = Positional, Kwargs = Readonly<pandoc.AttributeList>> {
  readonly name: string;
  /** The unnamed arguments, without their quotes. */
  readonly args: Args;
  /** The `name=value` arguments. One that was not given is `undefined`. */
  readonly kwargs: Kwargs;
  /** The document's metadata. Read it by key: Quarto cannot list it. */
  readonly meta: pandoc.Meta;
  /** The value of every argument, named or not, in the order written. */
  readonly rawArgs: readonly string[];
  /** `block` when alone in a paragraph, `inline` among other text, and `text` in code, an attribute or a URL. */
  readonly context: quarto.ShortcodeContext;
}

/** What stands in a shortcode's place. A string stays text, and `undefined` leaves nothing. */
export type ShortcodeResult =
  pandoc.InlinesInput | pandoc.BlockInput | readonly pandoc.BlockInput[] | undefined | null | void;

export type ShortcodeHandler = (call: ShortcodeCall) => ShortcodeResult;

export type ShortcodeHandlers = Readonly<Record<string, ShortcodeHandler>>;
