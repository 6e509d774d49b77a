import { displayPath, readText } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { orWarn } from "../failures";
import { parseProperties, splitFrontMatter, type NoteText } from "../text/front-matter";
import { isNote, nameKey } from "../text/names";
import { textsOf, type Yaml } from "../text/yaml";
import { refuseLink } from "./listing";
import { cached, pathOf, type Vault } from "./vault";

export function readNote(vault: Vault, file: string): NoteText {
  refuseLink(vault, file);
  return splitFrontMatter(readText(pathOf(vault, file)));
}

/** A note's Markdown. The empty line keeps pandoc from taking a `%%comment%%` at the top for a title. */
export function bodyOf(vault: Vault, file: string): string {
  return `\n${readNote(vault, file).body}`;
}

/** A note's front matter. If that cannot be read, there is a warning and the note has no properties, as in Obsidian. */
export function propertiesOf(vault: Vault, file: string): Map<string, Yaml> {
  return cached(vault.properties, file, () => {
    const path = pathOf(vault, file);
    const parse = (): Yaml => parseProperties(readNote(vault, file).frontMatter, displayPath(path));
    const value = isNote(file) ? orWarn(parse, "Its properties are ignored.") : undefined;
    return value instanceof Map ? value : new Map<string, Yaml>();
  });
}

/** Obsidian takes Status and status for one property. */
export function propertyOf(vault: Vault, file: string, name: string): Yaml {
  const properties = propertiesOf(vault, file);
  if (properties.has(name)) return properties.get(name);
  const wanted = nameKey(name);
  for (const [key, value] of properties) if (nameKey(key) === wanted) return value;
  return undefined;
}

/** Looks only at the notes that mention aliases, so that a fault in some other note troubles nobody. */
export function aliasesOf(vault: Vault, file: string): string[] {
  const frontMatter = isNote(file) ? attempt(() => readNote(vault, file).frontMatter) : undefined;
  if (frontMatter === undefined || !/alias/i.test(frontMatter)) return [];
  const value = propertyOf(vault, file, "aliases") ?? propertyOf(vault, file, "alias");
  // Older notes list them in one text, with commas.
  return typeof value === "string" ? [value, ...value.split(",").map((alias) => alias.trim())] : textsOf(value);
}
