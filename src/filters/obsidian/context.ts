import { warn } from "tsfilter";
import type { Source } from "../_shared/source";
import type { Callout } from "./callouts/parse";
import type { Resizer } from "./images/resizer";
import type { Site } from "./images/site";
import type { Embed, NoteLink } from "./links/embedded";
import type { QuartoProject } from "./publishing/quarto-project";
import type { ReadingRules } from "./reader/read-note";
import type { Outline } from "./syntax/outline";
import { hasStrictLineBreaks } from "./vault/locate";
import type { Vault } from "./vault/vault";

/** Makes the block for a `.base` file, given its absolute path and the view that the embed names, if any. */
export type BaseRenderer = (path: string, view: string | undefined) => pandoc.Block | pandoc.Block[] | undefined;

/** The site that a page belongs to when the whole vault is published at once. */
export interface Website {
  /** Whether the pages are written for Quarto to render. */
  isQuarto: boolean;
  /** The address of the page of a note or a base. */
  urlOf: (file: string) => string;
  tagUrl: (tag: string) => string | undefined;
  renderCallout?: (callout: Callout) => pandoc.Block;
}

export interface Settings {
  vault: Vault;
  baseUrl: string | undefined;
  site: Site | undefined;
  renderBase?: BaseRenderer;
  unresolvedLinks: "keep" | "text";
  /** How embedded notes are read. */
  noteSyntax: "obsidian" | "document";
  /** Whether the page itself is read by Obsidian's rules. */
  isObsidianPage: boolean;
  website?: Website;
}

/** What the files of one document share. */
export interface Run extends Settings {
  /** Each of these is false once the search for it has failed. */
  quartoProject?: QuartoProject | false;
  converter?: Resizer | false;
  warned: Set<string>;
  /** What has been linked to and does not exist. */
  broken: Set<string>;
  /** The parts of notes that embeds have asked for, as `path#fragment`. */
  requested: Set<string>;
  /** The parts of each note that are in the document. */
  embeds: Map<string, Embed[]>;
  /** The links to other notes, by their address. */
  noteLinks: Map<string, NoteLink>;
  anchorCount: number;
  /** Whether some link still has the classes that `asResolved` gives it. */
  hasResolved: boolean;
  /** The same for the sentinel of `hideEscapes`. */
  hasEscapes: boolean;
}

export function startRun(settings: Settings): Run {
  const links = { broken: new Set<string>(), requested: new Set<string>(), embeds: new Map(), noteLinks: new Map() };
  return { ...settings, ...links, warned: new Set(), anchorCount: 0, hasResolved: false, hasEscapes: false };
}

export function rulesOf({ vault, website }: Settings): ReadingRules {
  return {
    strictLineBreaks: (vault.strictLineBreaks ??= hasStrictLineBreaks(vault.root)),
    smart: website === undefined && PANDOC_READER_OPTIONS.extensions.includes("smart"),
    hidesHtmlComments: website !== undefined,
  };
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

/** The format of an included file that was read by Obsidian's rules. */
export const OBSIDIAN_FORMAT = "obsidian";

export function isReadAsObsidian(run: Run, { inclusion }: Source): boolean {
  return inclusion === undefined ? run.isObsidianPage : inclusion.format === OBSIDIAN_FORMAT;
}

/** A suggestion compares a name with all others, so only a document's first few warnings get one, and none of a site's. */
const MAX_SUGGESTIONS = 10;

export function warnOnce(run: Run, problem: string, suggest?: () => string): void {
  if (run.warned.has(problem)) return;
  run.warned.add(problem);
  const suggests = suggest !== undefined && run.warned.size <= MAX_SUGGESTIONS && run.website === undefined;
  warn(suggests ? problem + suggest() : problem);
}
