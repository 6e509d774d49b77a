import { displayPath, isFormat, isQuarto, readText, warn, type FilterLike } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import type { Source } from "../../_shared/source";
import { countOf } from "../../_shared/text";
import type { Run } from "../context";
import { quartoProjectOf } from "../links/urls";
import { replacePage } from "../reader/reread";
import { splitFrontMatter } from "../text/front-matter";
import { isNote } from "../text/names";
import { propertiesOf } from "../vault/notes";
import { fileAt } from "../vault/vault";
import { isPublished } from "./policy";

/** What Quarto has made of `author` by now. */
const DERIVED_KEYS = ["authors", "by-author", "affiliations", "by-affiliation"];

/** The pass that empties a page whose own note is not published. Undefined for any other page. */
export function withholdPage(run: Run, source: Source): FilterLike | undefined {
  const file = fileAt(run.vault, source.file);
  if (file === undefined || !isNote(file) || isPublished(run.vault, file)) return undefined;
  const remedy = isQuarto()
    ? " Quarto still shows its title and description: take it out of the project's render list."
    : "";
  warn(`${file} is not published (tsfilter.publish is ${run.vault.publish}), so its page is left empty.${remedy}`);
  return replacePage(source, [], [...propertiesOf(run.vault, file).keys(), ...DERIVED_KEYS]);
}

/** Quarto takes these from the source before any filter runs. */
export function warnOfCommentInTitle(run: Run, path: string): void {
  if (!isQuarto() || !isFormat("html") || quartoProjectOf(run)?.resolvesLinks !== true) return;
  const text = attempt(() => readText(path)) ?? "";
  if (!text.includes("%%")) return;
  const { frontMatter, body } = splitFrontMatter(text);
  const heading = /^title:/m.test(frontMatter) ? undefined : /^#+ .*/m.exec(body);
  const isHidden = heading != null && countOf(body.slice(0, heading.index), "%%") % 2 === 1;
  if (!isHidden && !heading?.[0].includes("%%") && !/^(?:title|subtitle|description):.*%%/m.test(frontMatter)) return;
  warn(
    `${displayPath(path)} has a comment in or around its title, its description or its first heading. Quarto takes ` +
      "those from the source, so the comment may reach the sidebar, listings and search.json. Move it elsewhere.",
  );
}
