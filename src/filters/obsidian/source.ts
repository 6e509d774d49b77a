import { displayPath, warn, type OnError } from "tsfilter";
import type { Site } from "./images/site";
import type { Outline } from "./syntax/outline";
import type { Vault } from "./vault/vault";

/** Makes the block for a `.base` file, given its absolute path and the view that the embed names, if any. */
export type BaseRenderer = (path: string, view: string | undefined) => pandoc.Block | pandoc.Block[] | undefined;

/** What the files of one document share. */
export interface Run {
  vault: Vault;
  meta: pandoc.Meta;
  onError: OnError;
  baseUrl: string | undefined;
  site: Site | undefined;
  renderBase: BaseRenderer | undefined;
  warned: Set<string>;
}

/** The file whose text is being converted: the page itself, or one that it includes or embeds. */
export interface Source {
  run: Run;
  /** The absolute path of the page that is being written. */
  page: string | undefined;
  /** The absolute path of this file. */
  path: string | undefined;
  /** Its name in the vault, if it lies there. */
  file: string | undefined;
  /** The places of this file that are on the page. */
  outline: () => Outline;
}

export function nameOf({ path }: Pick<Source, "path">): string {
  return path === undefined ? "the document" : displayPath(path);
}

/** A suggestion compares a name with all others, so only a document's first few warnings get one. */
const MAX_SUGGESTIONS = 10;

export function warnOnce({ run }: Source, problem: string, suggest?: () => string): void {
  if (run.warned.has(problem)) return;
  run.warned.add(problem);
  warn(suggest === undefined || run.warned.size > MAX_SUGGESTIONS ? problem : problem + suggest());
}
