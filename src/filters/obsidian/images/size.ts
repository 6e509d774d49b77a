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
  const match = /^([1-9]\d*)(?:x([1-9]\d*))?$/.exec(size);
  if (match === null || size.length > MAX_SIZE_CHARACTERS) return { text: [...label] };
  const height: string | undefined = match[2];
  return { text: withPipes(parts), width: Number(match[1]), height: height === undefined ? undefined : Number(height) };
}
