import { wikilinkInText } from "../syntax/wikilinks";
import { extensionOf, fileNameOf, folderOf, isNote, nameKey, withoutExtension } from "../text/names";
import { textsOf, type Yaml } from "../text/yaml";
import { propertyOf } from "../vault/notes";
import type { Vault } from "../vault/vault";
import { destinationOf, tagsOf } from "./mentions";

/** A file as a value is a wikilink to its full path, so that it compares and shows like a link in a property. */
export type Getter = (file: string) => Yaml;

export function displayName(file: string): string {
  return fileNameOf(isNote(file) ? withoutExtension(file) : file);
}

/** How to read a property, or undefined for one that is not supported. `page` is the note that `this` stands for. */
export function getterOf(vault: Vault, path: string[], page: string | undefined): Getter | undefined {
  const [head, ...fields] = path;
  if (head === "this") {
    const getter = getterOf(vault, fields.length === 0 ? ["file"] : fields, undefined);
    return page === undefined || getter === undefined ? undefined : () => getter(page);
  }
  if (head === "file") return fields.length > 1 ? undefined : fileGetter(vault, fields[0] ?? "file");
  const names = head === "note" ? fields : path;
  if (head === "formula" || names.length !== 1) return undefined;
  return (file) => propertyOf(vault, file, names[0]);
}

function fileGetter(vault: Vault, field: string): Getter | undefined {
  const getters: Record<string, Getter | undefined> = {
    file: (file) => `[[/${file}]]`,
    name: displayName,
    basename: (file) => withoutExtension(fileNameOf(file)),
    path: (file) => file,
    folder: (file) => folderOf(file) || "/",
    ext: extensionOf,
    tags: (file) => tagsOf(vault, file).map((tag) => `#${tag}`),
  };
  return getters[field];
}

export function isEmpty(value: Yaml): boolean {
  return value !== false && textsOf(value).join("") === "";
}

export function isTruthy(value: Yaml): boolean {
  return value !== false && !isEmpty(value) && numberOf(value) !== 0;
}

export function numberOf(value: Yaml): number | undefined {
  const isNumeric = typeof value === "string" && string.find(value, "^[+-]?%.?%d[%d.eE+-]*$")[0] !== undefined;
  return isNumeric ? tonumber(value) : undefined;
}

/** A date, with or without a time, in one spelling: Obsidian puts a "T" in properties, and a space in `date()`. */
function momentOf(text: string): string | undefined {
  const [day, rest] = string.match(text, "^(%d%d%d%d%-%d%d%-%d%d)(.*)$");
  if (day === undefined) return undefined;
  const [time, seconds, zone] = string.match(rest === "" ? " 00:00" : rest, "^[T ](%d%d:%d%d):?(%d?%d?)(.*)$");
  return time === undefined ? undefined : `${day} ${time}:${seconds || "00"}${zone}`;
}

/** Links are equal if they lead to the same file from `from`. */
export function areEqual(vault: Vault, from: string, left: Yaml, right: Yaml): boolean {
  if (isEmpty(left) || isEmpty(right)) return isEmpty(left) && isEmpty(right);
  const canonical = (text: string): string | number => {
    const link = wikilinkInText(text);
    return link === undefined
      ? (numberOf(text) ?? momentOf(text) ?? text)
      : `[[${destinationOf(vault, link.path, from)}]]`;
  };
  const [first, second] = [textsOf(left), textsOf(right)];
  return first.length === second.length && first.every((text, index) => canonical(text) === canonical(second[index]));
}

/** Numbers sort by size, and text without regard to case or accents, with "2" before "10". ISO dates sort as text. */
export function sortKey(value: Yaml): number | string | undefined {
  if (isEmpty(value)) return undefined;
  const text = textsOf(value).map((item) => wikilinkInText(item)?.path ?? momentOf(item) ?? item);
  const letters = nameKey(text.join(", ")).normalize("NFD");
  const [bare] = string.gsub(letters, `${string.char(0xcc)}.`, "");
  return numberOf(value) ?? string.gsub(bare, "%d+", (digits) => digits.padStart(20, "0"))[0];
}

/** Numbers come before text. */
export function compareKeys(left: number | string, right: number | string): number {
  if (typeof left !== typeof right) return typeof left === "number" ? -1 : 1;
  return left === right ? 0 : left < right ? -1 : 1;
}
