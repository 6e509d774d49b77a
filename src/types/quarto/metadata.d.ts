/** @since 1.8 */
declare namespace quarto.metadata {
  /**
   * The value that the `meta` shortcode would show. Dots lead into maps.
   * @example quarto.metadata.get("book.title")
   */
  function get(key: string): pandoc.MetaValue | undefined;
}

/** @since 1.8 */
declare namespace quarto.variables {
  /** The value from `_variables.yml` that the `var` shortcode would show. */
  function get(name: string): string | undefined;
}
