declare namespace quarto {
  /** Where a shortcode stands: alone in a paragraph, among other inlines, or in code, an attribute or a URL. */
  type ShortcodeContext = "block" | "inline" | "text";

  /** A shortcode as Quarto calls it. `defineShortcodes` makes these from handlers that are easier to write. */
  type ShortcodeFunction = (
    args: pandoc.List<string>,
    /** A name that was not given yields an empty `Inlines`, which is truthy. */
    kwargs: Readonly<Record<string, string | pandoc.Inlines>>,
    meta: Readonly<pandoc.Meta>,
    rawArgs: string[],
    /** Quarto 1.4 does not pass it. */
    context: ShortcodeContext,
  ) => pandoc.BlocksInput | undefined;

  /** @since 1.7 */
  namespace shortcode {
    /** The `?name:message` that Quarto shows in place of a shortcode that failed. */
    function error_output(
      name: string,
      message: string | readonly string[],
      context: ShortcodeContext,
    ): pandoc.Blocks | pandoc.Inlines | string;
    /** The argument at a position counted from 1, by default the first. */
    function read_arg(args: readonly (string | pandoc.Inlines)[], position?: number): string | undefined;
  }
}
