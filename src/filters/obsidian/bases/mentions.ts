import { percentDecoded } from "../links/urls";
import { splitTarget } from "../syntax/wikilinks";
import { folderOf, isNote } from "../text/names";
import { textsOf } from "../text/yaml";
import { propertiesOf, propertyOf, readNote } from "../vault/notes";
import { resolveAlias, resolveName, type LinkSyntax } from "../vault/resolve";
import type { Vault } from "../vault/vault";

/** A note's tags, from its front matter and its text, without the `#`. */
export function tagsOf(vault: Vault, file: string): string[] {
  const tags = new Set<string>();
  for (const text of textsOf(propertyOf(vault, file, "tags") ?? propertyOf(vault, file, "tag"))) {
    for (const [tag] of string.gmatch(text, "[^#, ]+")) tags.add(tag);
  }
  for (const [word] of string.gmatch(
    ` ${proseOf(vault, file).replaceAll("\u00a0", " ")}`,
    "[ \t\n]#([^%c !-,.:-@[-^`{-~]+)",
  )) {
    // Dashes, curly quotes and the like end a tag too.
    const [tag] = string.gsub(word, `${string.char(0xe2, 0x80)}.*`, "");
    if (string.find(tag, "%D")[0] !== undefined) tags.add(tag);
  }
  return [...tags];
}

/** Where a note's links and embeds lead, those in its front matter too. One that leads nowhere gives its own path. */
export function linksOf(vault: Vault, file: string): string[] {
  const links = new Set<string>();
  const add = (target: string, syntax: LinkSyntax): void => {
    const { path } = splitTarget(target);
    if (path !== "") links.add(destinationOf(vault, path, file, syntax));
  };
  const text = [...textsOf([...propertiesOf(vault, file).values()]), proseOf(vault, file)].join("\n");
  for (const [inner] of string.gmatch(text, "%[%[([^][\n]+)%]%]")) add(inner.split("|")[0], "wikilink");
  for (const [start] of string.gmatch(text, "%]()%(")) {
    const url = destinationAt(text, start as unknown as number);
    if (url !== undefined && !url.includes(":")) add(percentDecoded(url), "markdown");
  }
  return [...links];
}

const MAX_DESTINATION_BYTES = 1000;

/** The URL in a Markdown link's parentheses, without its angle brackets and its title. */
function destinationAt(text: string, start: number): string | undefined {
  const [whole] = string.match(string.sub(text, start, start + MAX_DESTINATION_BYTES), "^%b()");
  if (whole === undefined) return undefined;
  return string.match(whole, "^%(<([^>]*)>")[0] ?? string.gsub(string.sub(whole, 2, -2), ' "[^"]*"$', "")[0];
}

export function destinationOf(vault: Vault, name: string, from: string, syntax: LinkSyntax = "wikilink"): string {
  const folder = folderOf(from);
  return resolveName(vault, name, folder, syntax) ?? resolveAlias(vault, name, folder) ?? name;
}

/** A note's text without code and comments. A base may ask this of every note, so pandoc does not parse them. */
function proseOf(vault: Vault, file: string): string {
  if (!isNote(file)) return "";
  // The note's properties have been read by now, with a warning if the file cannot be.
  const [readable, note] = pcall(readNote, vault, file);
  const lines: string[] = [];
  let fence: string | undefined;
  for (const line of readable ? note.body.split("\n") : []) {
    const mark: string | undefined =
      string.match(line, "^[ \t>]*(```+)[^`]*$")[0] ?? string.match(line, "^[ \t>]*(~~~+)")[0];
    if (fence === undefined && mark === undefined) lines.push(string.gsub(line, "`[^`]*`", "")[0]);
    else if (fence === undefined) fence = mark;
    else if (mark?.startsWith(fence)) fence = undefined;
  }
  const pieces = lines.join("\n").split("%%");
  return pieces.filter((_, index) => index % 2 === 0).join(" ");
}
