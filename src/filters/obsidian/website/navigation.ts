import { escapeHtml } from "tsfilter";
import { folderOf } from "../text/names";
import type { Entry } from "./contents";
import { addressOf } from "./list-pages";
import type { Publication } from "./publication";

/** With every note of a large folder on each of its pages, a site would grow with the square of its notes. */
const MAX_ENTRIES = 40;

/** The entries from the root down to a page's own. */
function trailOf(publication: Publication, entry: Entry | undefined): Entry[] {
  const parent = entry?.path === "" ? undefined : publication.contents.folders.get(folderOf(entry?.path ?? ""));
  return [...(parent === undefined ? [] : trailOf(publication, parent)), ...(entry === undefined ? [] : [entry])];
}

function link(url: string, text: string, attributes = ""): string {
  return `<a href="${escapeHtml(url)}"${attributes}>${escapeHtml(text)}</a>`;
}

/** The folders that a page is in, as HTML. */
export function breadcrumbs(publication: Publication, entry: Entry | undefined): string {
  const folders = trailOf(publication, entry).slice(1, -1);
  return folders.map((folder) => link(addressOf(publication, folder).url, folder.title)).join(" / ");
}

/** Nested lists of the folders and notes, open along the way to a page, as HTML. */
export function navigation(publication: Publication, current: Entry | undefined): string {
  const trail = trailOf(publication, current);
  const list = (depth: number): string => {
    const { entries = [] } = trail[depth];
    const next: Entry | undefined = trail[depth + 1];
    const start = Math.max(0, Math.min((next?.position ?? 0) - MAX_ENTRIES / 2, entries.length - MAX_ENTRIES));
    const items = entries.slice(start, start + MAX_ENTRIES).map((entry) => {
      const attributes =
        (entry.entries === undefined ? "" : ' class="folder"') + (entry === current ? ' aria-current="page"' : "");
      return (
        link(addressOf(publication, entry).url, entry.title, attributes) +
        (entry === next && entry.entries ? list(depth + 1) : "")
      );
    });
    const all = depth === 0 ? publication.addresses.ofFolder("/") : addressOf(publication, trail[depth]);
    if (entries.length > MAX_ENTRIES) items.push(link(all.url, `All ${entries.length}…`));
    if (depth === 0 && publication.contents.tags.size > 0)
      items.push(link(publication.addresses.ofTag("").url, "Tags", ' class="folder"'));
    return `<ul>\n${items.map((item) => `<li>${item}</li>\n`).join("")}</ul>`;
  };
  return list(0);
}
