import type { Engine } from "../engines/engine.js";
import type { Run } from "../engines/process.js";
import type { RenderOptions, RenderResult } from "./options.js";

/** A file on disk, or under Quarto an installed extension's name. */
export type FilterFile = { file: string; at?: string } | { extension: string };

/** One render, with its files in place. */
export interface Job {
  readonly engine: Engine;
  readonly options: RenderOptions;
  readonly to: string;
  /** The working folder. */
  readonly work: string;
  /** A folder beside it for the harness's own files, which filters must not find among the document's. */
  readonly scratch: string;
  /** Relative to `work`. */
  readonly input: string;
  readonly filters: readonly FilterFile[];
  readonly shortcodes: readonly string[];
  /** The Lua file of a custom format, with its extensions. */
  readonly reader?: string;
  readonly writer?: string;
  run(args: readonly string[]): Promise<Run>;
}

export type JobOutcome = Pick<RenderResult, "output" | "bytes" | "stderr" | "status">;
