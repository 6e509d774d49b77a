/** Quarto's API. Under plain pandoc there is none: test `typeof quarto !== "undefined"` first. */
declare namespace quarto {
  /** The version of the running Quarto. */
  const version: pandoc.Version;

  /** @since 1.5 */
  namespace config {
    /** The path of the `quarto` command. */
    function cli_path(): string | undefined;
    /** The same as `quarto.version`. */
    function version(): pandoc.Version;
  }

  /**
   * The programs that Quarto itself would run.
   * @since 1.6
   */
  namespace paths {
    function rscript(): string;
    /** @since 1.7 */
    function tinytex_bin_dir(): string | undefined;
    /** @since 1.9 */
    function typst(): string;
  }
}
