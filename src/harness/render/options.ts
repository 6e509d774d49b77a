import type { Engine } from "../engines/engine.js";

/** A `.ts` file, a `.lua` file, or the name of a project's entry, of its extension or of a shipped filter. */
export type FilterReference = string | { readonly path: string; /** Quarto's phase. */ readonly at?: string };

export interface RenderOptions {
  /** The document's text. */
  source?: string;
  /**
   * The document's path in the working folder: where `source` is written, or which of `files` or `folder` to render.
   * Under Quarto, `.` renders a whole project. Default: `input.md`, or `input.qmd` under Quarto.
   */
  input?: string;
  /** A folder to copy into the temporary working folder. */
  folder?: string;
  /** Further files for the working folder, by relative path. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** In the order in which they run. A relative path is looked up in the working folder, then in the current one. */
  filters?: readonly FilterReference[];
  /** Shortcode files or names: Quarto's `shortcodes:`, and the first filters under pandoc. */
  shortcodes?: readonly string[];
  /** The reader, with any extensions: pandoc's, one of the project's or a `.ts` file. Default: by the input's file name. */
  from?: string;
  /** The writer, named in the same way. Default: `html`. */
  to?: string;
  /** Gives the whole document, not only its body. */
  standalone?: boolean;
  /** As in front matter: nested, with strings read as Markdown. */
  metadata?: Readonly<Record<string, unknown>>;
  /** Further arguments for `pandoc` or `quarto render`. */
  args?: readonly string[];
  /** Added to the environment, from which TSFILTER_ALLOW and TSFILTER_ROOT are first removed. */
  env?: Readonly<Record<string, string | undefined>>;
  /** An engine from `findEngines`, or a choice: `pandoc` (the default), `native`, `embedded`, `quarto`, `pandoc >= 3`. */
  engine?: Engine | string;
  /** The project whose entries and extension names refer to. Default: the one that holds the current folder. */
  project?: string;
  /** Installs the project's extension under Quarto and, if neither `filters` nor `shortcodes` is given, runs it. */
  extension?: boolean;
  /** Seconds after which the engine is stopped. Default: 60, or 120 under Quarto. */
  timeout?: number;
  /** Resolves with the result when the engine fails, instead of rejecting. */
  allowFailure?: boolean;
}

export interface RenderResult {
  /** The rendered text, with LF line ends. Empty for a binary format, and after a failure. */
  readonly output: string;
  /** The whole output as the engine wrote it, for binary formats such as docx. */
  readonly bytes: Buffer;
  /** Warnings, errors and `console.log` lines, without colour and without Quarto's echo of its options. */
  readonly stderr: string;
  readonly status: number;
  /** The files that the run added to the working folder, by relative path with forward slashes. */
  readonly files: Readonly<Record<string, Buffer>>;
  readonly to: string;
  readonly engine: Engine;
}
