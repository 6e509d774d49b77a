import { attempt } from "../../_shared/attempt";
import { withoutComments } from "../reader/comments";
import { findingsIn } from "../reader/read-note";
import { isPublished } from "../publishing/policy";
import { splitTarget } from "../syntax/wikilinks";
import { isImage, isNote, percentDecoded } from "../text/names";
import { textsOf, textsWithin } from "../text/yaml";
import { allFiles } from "./listing";
import { propertiesOf, propertyOf, readNote } from "./notes";
import { destinationOf, type LinkSyntax } from "./resolve";
import { cached, type Vault } from "./vault";

export interface Mention {
  /** As it was typed. */
  path: string;
  embed: boolean;
  /** Undefined if the link leads nowhere. */
  file: string | undefined;
}

/** What a note's properties and text refer to, outside code and comments. */
export interface Mentions {
  links: Mention[];
  /** Without the `#`. */
  tags: string[];
}

export function mentionsOf(vault: Vault, file: string): Mentions {
  return cached(vault.mentions, file, () => {
    if (!isNote(file)) return { links: [], tags: [] };
    const linked = textsWithin(propertiesOf(vault, file)).filter((text) => text.includes("[["));
    const { links, tags } = mentionsIn(
      vault,
      file,
      `${linked.join("\n\n")}\n\n${withoutComments(textOf(vault, file), true)}`,
    );
    const listed = textsOf(propertyOf(vault, file, "tags") ?? propertyOf(vault, file, "tag"));
    const stated = listed.flatMap((text) => text.split(/[#,\s]+/)).filter((tag) => tag !== "" && !tag.includes("{{"));
    return { links, tags: [...new Set([...stated, ...tags])] };
  });
}

/** The note's properties have been read by now, with a warning if the file cannot be. */
function textOf(vault: Vault, note: string): string {
  return attempt(() => readNote(vault, note).body) ?? "";
}

function mentionsIn(vault: Vault, note: string, text: string): Mentions {
  const { masks, destinations } = findingsIn(text);
  const mentions: Mentions = { links: [], tags: [] };
  const add = (target: string, embed: boolean, syntax: LinkSyntax): void => {
    const { path } = splitTarget(target);
    if (path !== "") mentions.links.push({ path, embed, file: destinationOf(vault, path, note, syntax) });
  };
  for (const { kind, typed } of masks) {
    if (kind === "tag") mentions.tags.push(typed.slice(1));
    if (kind === "wikilink")
      add(typed.slice(typed.indexOf("[") + 2, -2).split("|")[0], typed.startsWith("!"), "wikilink");
  }
  for (const { url, embed } of destinations) if (!url.includes(":")) add(percentDecoded(url), embed, "markdown");
  return mentions;
}

/** The published notes that link to a file or embed it. */
export function backlinksOf(vault: Vault, file: string): string[] {
  if (vault.backlinks === undefined) {
    const backlinks = new Map<string, string[]>();
    for (const note of allFiles(vault).filter((each) => isNote(each) && isPublished(vault, each))) {
      const targets = new Set(mentionsOf(vault, note).links.flatMap((link) => link.file ?? []));
      for (const target of targets) if (target !== note) cached(backlinks, target, () => []).push(note);
    }
    vault.backlinks = backlinks;
  }
  return vault.backlinks.get(file) ?? [];
}

/** Every file that a note's private text may refer to: all of an unpublished note, and the comments of another. */
export function filesNamedIn(vault: Vault, note: string): string[] {
  const text = textOf(vault, note);
  if (isPublished(vault, note) && !text.includes("%%") && !text.includes("<!--")) return [];
  const values = textsWithin(propertiesOf(vault, note)).map((value) => (isImage(value) ? `[[${value}]]` : value));
  const { links } = mentionsIn(vault, note, [...values, text.replace(/%%|<!--|-->/g, " ")].join("\n\n"));
  return links.flatMap((link) => link.file ?? []);
}
