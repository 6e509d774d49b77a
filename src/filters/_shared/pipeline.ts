import {
  combine,
  onErrorOption,
  perDocument,
  perSourceFile,
  withOptions,
  type FilterLike,
  type OnError,
  type OptionSpecs,
  type OptionValues,
} from "tsfilter";
import { fillPlaceholders, runDeferred } from "./placeholders";
import type { Job, Source, Stages } from "./source";
import { scan } from "./scan";

/** One feature of a shipped filter. */
export interface Part {
  /** Its options under `tsfilter:`. */
  readonly options: OptionSpecs;
  readonly start: (options: never, doc: pandoc.Pandoc) => Stages;
}

/** What every shipped filter that reads files or runs code takes. */
export interface ErrorOptions {
  /** The default of `tsfilter.on-error`. */
  readonly onError?: OnError;
}

/** `start` runs once for each document, so its local variables are the part's state. */
export function definePart<const Specs extends OptionSpecs>(
  options: Specs,
  start: (options: OptionValues<Specs>, doc: pandoc.Pandoc) => Stages,
): Part {
  return { options, start };
}

/** Makes one filter of parts. Within each stage they run in the order given. */
export function assemble(parts: readonly Part[], defaults: ErrorOptions = {}): pandoc.Filter {
  return withOptions(optionsOf(parts, defaults), (options, doc) => {
    const job = startJob(parts, options, doc);
    return [
      perSourceFile((file) =>
        perDocument((chapter) => {
          const source: Source = { job, file, json: scan(chapter), placeholders: [] };
          return [
            passesOf(source, "prepare"),
            perDocument((prepared) => {
              inspect(source, prepared);
              return expansionOf(source);
            }),
            perDocument(() => {
              runDeferred(source);
              return [passesOf(source, "resolve"), fillPlaceholders(source)];
            }),
          ];
        }),
      ),
      job.parts.map((part) => part.finish?.() ?? []),
    ];
  });
}

/** The same for a part that has only the last stage, and so need not look at the files. */
export function assembleFinishing(part: Part, defaults: ErrorOptions = {}): pandoc.Filter {
  return withOptions(optionsOf([part], defaults), (options, doc) => part.start(options as never, doc).finish?.() ?? []);
}

export function optionsOf(parts: readonly Part[], { onError = "error" }: ErrorOptions): OptionSpecs {
  let specs: OptionSpecs = {};
  for (const part of parts) specs = { ...specs, ...part.options };
  return { ...specs, "on-error": { ...onErrorOption["on-error"], default: onError } };
}

export function startJob(parts: readonly Part[], options: Record<string, unknown>, doc: pandoc.Pandoc): Job {
  return {
    doc,
    onError: options["on-error"] as OnError,
    parts: parts.map((part) => part.start(options as never, doc)),
    cache: new Map(),
    waiting: new Set(),
    spent: {
      included: new Set(),
      repeats: 0,
      repeatedBytes: 0,
      listedBytes: 0,
      valueBytes: 0,
      shortcodesInValues: 0,
    },
  };
}

export function inspect(source: Source, content: pandoc.Pandoc): void {
  for (const part of source.job.parts) part.inspect?.(source, content);
}

export function passesOf(source: Source, stage: "prepare" | "insert" | "expand" | "resolve"): FilterLike[] {
  const passes: FilterLike[] = [];
  for (const part of source.job.parts) {
    const pass = part[stage]?.(source);
    if (pass !== undefined) passes.push(pass);
  }
  return passes;
}

/** The passes that follow `prepare`. Empty if the source needs none. */
export function expansionOf(source: Source): FilterLike[] {
  const inserts = passesOf(source, "insert");
  return [...(inserts.length > 1 ? [combine(...inserts)] : inserts), ...passesOf(source, "expand")];
}
