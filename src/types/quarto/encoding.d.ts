declare namespace quarto.json {
  /** Parses JSON, and throws if it is malformed. */
  function decode(json: string): unknown;
  function encode(value: unknown): string;
}

declare namespace quarto.base64 {
  function decode(base64: string): string;
  function encode(bytes: string): string;
}
