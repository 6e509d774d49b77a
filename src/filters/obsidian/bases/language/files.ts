import { fileSize } from "tsfilter";
import { isPublished } from "../../publishing/policy";
import { wikilinkInText } from "../../syntax/wikilinks";
import { typedText } from "../../text/inlines";
import { displayName, extensionOf, fileNameOf, folderOf, nameKey, withoutExtension } from "../../text/names";
import type { Yaml } from "../../text/yaml";
import { backlinksOf, mentionsOf, type Mention } from "../../vault/mentions";
import { propertiesOf, propertyOf } from "../../vault/notes";
import { destinationOf } from "../../vault/resolve";
import { timeOf } from "../../vault/times";
import { pathOf, type Vault } from "../../vault/vault";
import { unique } from "./compare";
import { Moment, parseMoment } from "./dates";
import { isWebAddress, Link, listOf, Tag, textOf, VaultFile, type Value } from "./values";

export const FILE_FIELDS = new Map<string, (vault: Vault, file: string) => Value>([
  ["file", (_, file) => new VaultFile(file)],
  ["name", (_, file) => displayName(file)],
  ["basename", (_, file) => withoutExtension(fileNameOf(file))],
  ["fullname", (_, file) => fileNameOf(file)],
  ["path", (_, file) => file],
  ["folder", (_, file) => folderOf(file) || "/"],
  ["ext", (_, file) => extensionOf(file)],
  ["size", (vault, file) => fileSize(pathOf(vault, file))],
  ["ctime", (vault, file) => new Moment(new Date(timeOf(vault, file, "created")), true)],
  ["mtime", (vault, file) => new Moment(new Date(timeOf(vault, file, "modified")), true)],
  ["properties", (vault, file) => propertyValues(vault, file)],
  ["tags", (vault, file) => mentionsOf(vault, file).tags.map((tag) => new Tag(`#${tag}`))],
  ["links", (vault, file) => linksFor(mentionsOf(vault, file).links)],
  ["embeds", (vault, file) => linksFor(mentionsOf(vault, file).links.filter(({ embed }) => embed))],
  ["backlinks", (vault, file) => backlinksOf(vault, file).map((note) => new Link(displayName(note), note))],
]);

function linksFor(mentions: Mention[]): Value[] {
  return unique(mentions.map(({ path, file }) => new Link(path, file)));
}

export function propertyValues(vault: Vault, note: string): Map<string, Value> {
  return new Map([...propertiesOf(vault, note).keys()].map((name) => [name, propertyValue(vault, note, name)]));
}

/** A property with the type that Obsidian gives it: wikilinks are links, ISO dates are dates, and `tags` are tags. */
export function propertyValue(vault: Vault, note: string, name: string): Value {
  const typed = (value: Yaml): Value => {
    if (Array.isArray(value)) return value.map((item) => typed(item));
    if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, typed(item)]));
    if (typeof value !== "string") return value;
    if (value.startsWith("[[") || value.startsWith("![[")) return wikilinkValue(vault, value, note) ?? value;
    // A template's placeholder has no value yet.
    if (/^\{\{[^{}]*\}\}$/.test(value)) return undefined;
    return (/^\d{4}-\d\d-\d\d/.test(value) ? parseMoment(value) : undefined) ?? value;
  };
  const value = typed(propertyOf(vault, note, name));
  if (value === undefined || nameKey(name) !== "tags") return value;
  const words = listOf(value).flatMap((item) => textOf(item).split(/[,\s]+/));
  return words.filter((word) => word !== "").map((word) => new Tag(word));
}

function wikilinkValue(vault: Vault, text: string, from: string): Link | undefined {
  const link = wikilinkInText(text);
  if (link === undefined) return undefined;
  const file = link.path === "" ? from : destinationOf(vault, link.path, from);
  return new Link(link.path, file, link.label.length === 0 ? undefined : typedText(link.label), link.fragment);
}

/** A link to a file, a name, a wikilink's text or a web address. */
export function linkValue(vault: Vault, target: Value, from: string): Link {
  if (target instanceof Link) return target;
  if (target instanceof VaultFile) return new Link(displayName(target.path), target.path);
  const text = textOf(target);
  if (isWebAddress(text)) return new Link(text, undefined);
  return wikilinkValue(vault, text.includes("[[") ? text : `[[${text}]]`, from) ?? new Link(text, undefined);
}

/** Nothing can be learnt of an unpublished note, not even that it exists. */
export function fileValue(vault: Vault, { file }: Link): VaultFile | undefined {
  return file !== undefined && isPublished(vault, file) ? new VaultFile(file) : undefined;
}
