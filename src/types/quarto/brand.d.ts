/**
 * The colours, fonts and logos of `_brand.yml`.
 * @since 1.7
 */
declare namespace quarto.brand {
  type Mode = "light" | "dark";

  /** A colour, in the notation of the output format. */
  function get_color(mode: Mode, name: string): string | undefined;
  /** A colour, in the notation of CSS. */
  function get_color_css(mode: Mode, name: string): string | undefined;
  /** A logo. Quarto 1.7 puts it under `light` and `dark`. */
  function get_logo(mode: Mode, name: string): (Logo & { light?: Logo; dark?: Logo }) | undefined;
  /** The settings, such as `family` and `weight`, for `base`, `headings`, `monospace` and the like. */
  function get_typography(mode: Mode, element: string): Record<string, string | number | undefined> | undefined;
  /** Whether the brand has this mode. */
  function has_mode(mode: Mode): boolean;

  interface Logo {
    path?: string;
    alt?: string;
  }
}
