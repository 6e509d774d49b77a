import { sortedBy } from "../bases/language/compare";
import { displayName, fileNameOf, folderOf, nameKey } from "../text/names";
import { textsOf } from "../text/yaml";
import { mentionsOf } from "../vault/mentions";
import { propertyOf } from "../vault/notes";
import { cached, type Vault } from "../vault/vault";

/** A note, or a folder that holds some. */
export interface Entry {
  path: string;
  title: string;
  /** Among the entries of its folder. */
  position: number;
  /** Undefined for a note. Folders come first, and each kind is in the order of its names. */
  entries?: Entry[];
}

export interface TagPage {
  /** As it was first typed. */
  name: string;
  notes: Set<string>;
}

/** What a site has pages for. */
export interface Contents {
  notes: Map<string, Entry>;
  /** The root is "". */
  folders: Map<string, Entry>;
  /** By `tagKey`. A tag also has the notes of those nested in it. */
  tags: Map<string, TagPage>;
}

export function tagKey(tag: string): string {
  return nameKey(tag)
    .split("/")
    .filter((part) => part !== "")
    .join("/");
}

export function contentsOf(vault: Vault, notes: string[], siteTitle: string): Contents {
  const root: Entry = { path: "", title: siteTitle, position: 0, entries: [] };
  const contents: Contents = { notes: new Map(), folders: new Map([["", root]]), tags: new Map() };
  const add = (entry: Entry): Entry => {
    const path = folderOf(entry.path);
    cached(contents.folders, path, () =>
      add({ path, title: fileNameOf(path), position: 0, entries: [] }),
    ).entries?.push(entry);
    return entry;
  };
  for (const note of sortedBy(notes, displayName)) {
    const title = textsOf(propertyOf(vault, note, "title"))
      .join(", ")
      .trim();
    contents.notes.set(
      note,
      add({ path: note, title: title === "" || title.includes("{{") ? displayName(note) : title, position: 0 }),
    );
    for (const parts of mentionsOf(vault, note).tags.map((tag) => tag.split("/"))) {
      for (const name of parts.map((_, index) => parts.slice(0, index + 1).join("/"))) {
        if (tagKey(name) !== "")
          cached(contents.tags, tagKey(name), () => ({ name, notes: new Set<string>() })).notes.add(note);
      }
    }
  }
  for (const folder of contents.folders.values()) {
    const { entries = [] } = folder;
    const folders = sortedBy(
      entries.filter((entry) => entry.entries !== undefined),
      ({ title }) => title,
    );
    folder.entries = [...folders, ...entries.filter((entry) => entry.entries === undefined)];
    folder.entries.forEach((entry, position) => (entry.position = position));
  }
  return contents;
}
