import { toText } from "../core/convert";
import { byteLength } from "../core/lua";
import { characterIndex } from "./characters";
import { CHARACTER } from "./layouts";
import { expandReplacement } from "./substitution";

type Replacement = string | ((match: string, index: number, subject: string) => unknown);

/** Gives the text that takes the place of the occurrence at the byte position `start`. */
type Expand = (subject: string, search: string, start: number, replacement: never) => string;

function templateAt(subject: string, search: string, start: number, template = "undefined"): string {
  const [dollar] = string.find(template, "$", 1, true);
  if (dollar === undefined) return template;
  return expandReplacement(template, { subject, start, last: start + byteLength(search) - 1 });
}

function replacementAt(subject: string, search: string, start: number, replacement: Replacement): string {
  if (typeof replacement === "function") return toText(replacement(search, characterIndex(subject, start), subject));
  return templateAt(subject, search, start, toText(replacement));
}

/** @builtin String.prototype.replace(string,plain) */
export function replaceFirst(text: string, search: string, replacement: unknown, expand?: Expand): string {
  const [start, last] = string.find(text, search, 1, true);
  if (start === undefined) return text;
  const inserted = expand?.(text, search, start, replacement as never) ?? (replacement as string);
  return string.sub(text, 1, start - 1) + inserted + string.sub(text, last! + 1);
}

/** @builtin String.prototype.replaceAll(string,plain) */
export function replaceEvery(text: string, search: string, replacement: unknown, expand?: Expand): string {
  let start: number | undefined = string.find(text, search, 1, true)[0];
  if (start === undefined) return text;
  const size = byteLength(search);
  const parts: string[] = [];
  let count = 0;
  let copied = 1;
  while (start !== undefined) {
    parts[count] = string.sub(text, copied, start - 1);
    parts[count + 1] = expand?.(text, search, start, replacement as never) ?? (replacement as string);
    count += 2;
    copied = start + size;
    if (size > 0) {
      [start] = string.find(text, search, copied, true);
    } else {
      const [, last] = string.find(text, CHARACTER, copied);
      start = last === undefined ? undefined : last + 1;
    }
  }
  parts[count] = string.sub(text, copied);
  return table.concat(parts);
}

/** @builtin String.prototype.replace(string,string) */
export function replaceFirstByTemplate(text: string, search: string, template: string): string {
  return replaceFirst(text, search, template, templateAt);
}

/** @builtin String.prototype.replaceAll(string,string) */
export function replaceEveryByTemplate(text: string, search: string, template: string): string {
  return replaceEvery(text, search, template, templateAt);
}

/** @builtin String.prototype.replace(string) */
export function stringReplace(text: string, search: string, replacement: Replacement): string {
  return replaceFirst(text, search, replacement, replacementAt);
}

/** @builtin String.prototype.replaceAll(string) */
export function stringReplaceAll(text: string, search: string, replacement: Replacement): string {
  return replaceEvery(text, search, replacement, replacementAt);
}
