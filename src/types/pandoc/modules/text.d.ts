/** Text functions that count characters, not bytes. */
declare namespace pandoc.text {
  /**
   * Decodes bytes, by default from the system's encoding.
   * @since 3.0
   */
  function fromencoding(bytes: string, encoding?: string): string;
  /** The number of characters. */
  function len(text: string): number;
  function lower(text: string): string;
  function reverse(text: string): string;
  /** The characters from `first` to `last`, both included. They count from 1, or from the end if negative. */
  function sub(text: string, first: number, last?: number): string;
  /**
   * The text in Unicode's subscript characters, if it has them all.
   * @since 3.8
   */
  function subscript(text: string): string | undefined;
  /**
   * The text in Unicode's superscript characters, if it has them all.
   * @since 3.8
   */
  function superscript(text: string): string | undefined;
  /**
   * Encodes text, by default in the system's encoding.
   * @since 3.0
   */
  function toencoding(text: string, encoding?: string): string;
  function upper(text: string): string;
}
