import { warn } from "tsfilter";
import type { Source } from "../_shared/source";
import type { Site } from "./images/site";
import type { Outline } from "./syntax/outline";
import type { Vault } from "./vault/vault";

/** Makes the block for a `.base` file, given its absolute path and the view that the embed names, if any. */
export type BaseRenderer = (path: string, view: string | undefined) => pandoc.Block | pandoc.Block[] | undefined;

/** What the files of one document share. */
export interface Run {
  vault: Vault;
  baseUrl: string | undefined;
  site: Site | undefined;
  renderBase: BaseRenderer | undefined;
  warned: Set<string>;
  /** Whether some link still bears the mark that `settle` gives it. */
  hasSettled: boolean;
  /** The same for the mark of `hideEscapes`. */
  hasEscapes: boolean;
}

/** The file whose text is being converted: the page itself, or one that it includes or embeds. */
export interface Context {
  run: Run;
  source: Source;
  /** The absolute path of the page that is being written. */
  page: string | undefined;
  /** The source's name in the vault, if it lies there. */
  file: string | undefined;
  /** The places of the source that are on the page. */
  outline: Outline;
}

/** A suggestion compares a name with all others, so only a document's first few warnings get one. */
const MAX_SUGGESTIONS = 10;

export function warnOnce({ run }: Context, problem: string, suggest?: () => string): void {
  if (run.warned.has(problem)) return;
  run.warned.add(problem);
  warn(suggest === undefined || run.warned.size > MAX_SUGGESTIONS ? problem : problem + suggest());
}
