import { toText } from "../core/convert";

function wrapInTag(text: string, tag: string, attribute?: string, value?: unknown): string {
  if (attribute === undefined) return `<${tag}>${text}</${tag}>`;
  const [escaped] = string.gsub(toText(value), '"', "&quot;");
  return `<${tag} ${attribute}="${escaped}">${text}</${tag}>`;
}

/** @builtin String.prototype.anchor */
export function stringAnchor(text: string, name: unknown): string {
  return wrapInTag(text, "a", "name", name);
}

/** @builtin String.prototype.link */
export function stringLink(text: string, href: unknown): string {
  return wrapInTag(text, "a", "href", href);
}

/** @builtin String.prototype.fontcolor */
export function stringFontcolor(text: string, color: unknown): string {
  return wrapInTag(text, "font", "color", color);
}

/** @builtin String.prototype.fontsize */
export function stringFontsize(text: string, size: unknown): string {
  return wrapInTag(text, "font", "size", size);
}

/** @builtin String.prototype.big */
export function stringBig(text: string): string {
  return wrapInTag(text, "big");
}

/** @builtin String.prototype.blink */
export function stringBlink(text: string): string {
  return wrapInTag(text, "blink");
}

/** @builtin String.prototype.bold */
export function stringBold(text: string): string {
  return wrapInTag(text, "b");
}

/** @builtin String.prototype.fixed */
export function stringFixed(text: string): string {
  return wrapInTag(text, "tt");
}

/** @builtin String.prototype.italics */
export function stringItalics(text: string): string {
  return wrapInTag(text, "i");
}

/** @builtin String.prototype.small */
export function stringSmall(text: string): string {
  return wrapInTag(text, "small");
}

/** @builtin String.prototype.strike */
export function stringStrike(text: string): string {
  return wrapInTag(text, "strike");
}

/** @builtin String.prototype.sub */
export function stringSub(text: string): string {
  return wrapInTag(text, "sub");
}

/** @builtin String.prototype.sup */
export function stringSup(text: string): string {
  return wrapInTag(text, "sup");
}
