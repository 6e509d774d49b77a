/**
 * Facts about an image, given its bytes.
 * @since 3.1.13
 */
declare namespace pandoc.image {
  interface Size {
    /** In pixels. */
    width: number;
    /** In pixels. */
    height: number;
    dpi_horz: number;
    dpi_vert: number;
  }
  /** The kind of image, such as `png`, `jpeg` or `svg`, if pandoc knows it. */
  function format(bytes: string): string | undefined;
  /** Measures an image, and throws if it cannot. `dpi` matters for vector formats. */
  function size(bytes: string, options?: { readonly dpi: number }): Size;
}
