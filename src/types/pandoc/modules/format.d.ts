/**
 * What pandoc knows about formats.
 * @since 3.0
 */
declare namespace pandoc.format {
  /** Every extension that the format's reader or writer supports. */
  function all_extensions(format: string): string[];
  /** The extensions that are on by default. */
  function default_extensions(format: string): string[];
  /** Every supported extension, with whether it is on by default. */
  function extensions(format: string): Record<string, boolean | undefined>;
  /**
   * The format that pandoc would assume for a file name.
   * @since 3.1.2
   */
  function from_path(path: string | readonly string[]): string | undefined;
}
