import { sortedBy } from "../bases/language/compare";
import type { Address } from "./addresses";
import type { Entry } from "./contents";
import type { Page, Publication } from "./publication";

export function addressOf({ addresses }: Publication, { path, entries }: Entry): Address {
  return entries === undefined ? addresses.ofFile(path) : addresses.ofFolder(path);
}

function entryList(publication: Publication, entries: Entry[]): pandoc.Block {
  const item = (entry: Entry): pandoc.Block[] => {
    const attr = pandoc.Attr("", entry.entries === undefined ? [] : ["folder"]);
    return [pandoc.Plain([pandoc.Link(pandoc.Inlines(entry.title), addressOf(publication, entry).url, "", attr)])];
  };
  return pandoc.BulletList(entries.map(item));
}

export function linkList(publication: Publication, notes: string[]): pandoc.Block {
  return entryList(
    publication,
    notes.flatMap((note) => publication.contents.notes.get(note) ?? []),
  );
}

export function folderPage(publication: Publication, entry: Entry): Page {
  return {
    address: addressOf(publication, entry),
    title: entry.title,
    blocks: [entryList(publication, entry.entries ?? [])],
    entry,
  };
}

/** The page of a tag, or for "" the page that lists them all. */
export function tagPage(publication: Publication, key: string): Page {
  const { addresses, contents } = publication;
  const [address, tag] = [addresses.ofTag(key), contents.tags.get(key)];
  if (tag !== undefined) return { address, title: `#${tag.name}`, blocks: [linkList(publication, [...tag.notes])] };
  const items = sortedBy([...contents.tags], ([each]) => each).map(([each, { name, notes }]) => {
    const link = pandoc.Link([pandoc.Str(`#${name}`)], addresses.ofTag(each).url, "", pandoc.Attr("", ["tag"]));
    return [pandoc.Plain([link, ...pandoc.Inlines(` (${notes.size})`)])];
  });
  return { address, title: "Tags", blocks: [pandoc.BulletList(items)] };
}
