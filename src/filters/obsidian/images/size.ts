import { splitAtPipes, typedText, withPipes } from "../text/inlines";

/** An image's alternative text, and the size in pixels that followed it. */
export interface Sized {
  text: pandoc.Inline[];
  width?: number;
  height?: number;
}

const MAX_SIZE_CHARACTERS = 13;

/** Splits `alt|240`, `alt|240x80` or a bare `240`. */
export function splitSize(label: readonly pandoc.Inline[]): Sized {
  const parts = splitAtPipes(label);
  const size = typedText(parts.pop() ?? []).trim();
  const [width, height] = string.match(size, size.includes("x") ? "^([1-9]%d*)x([1-9]%d*)$" : "^([1-9]%d*)$");
  if (width === undefined || size.length > MAX_SIZE_CHARACTERS) return { text: [...label] };
  return { text: withPipes(parts), width: Number(width), height: height === undefined ? undefined : Number(height) };
}
