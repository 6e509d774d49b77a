import { chapterHeading, plainValue, readAttributes, recover } from "tsfilter";
import { replacement } from "../_shared/placeholders";
import { include, requestFor } from "../_shared/include";
import { warnOfNearMisses } from "../_shared/near-misses";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { blaming, type Source } from "../_shared/source";
import { mentions, mentionsName } from "../_shared/scan";
import { trimmed } from "../_shared/text";
import { markedRequests } from "./markers";

export interface IncludeFilesOptions extends ErrorOptions {
  /** The default of `include-auto`: shifts an included file's headings below the heading that it follows. */
  readonly auto?: boolean;
}

export const INCLUDE_ATTRIBUTES = {
  format: { type: "string" },
  "shift-heading-level-by": { type: "integer" },
} as const;

export function includeFilesPart(defaults: IncludeFilesOptions = {}): Part {
  return definePart({ "include-auto": { type: "boolean" } }, (options, doc) => {
    const topLevel = plainValue(doc.meta["include-auto"]);
    const legacy = topLevel === undefined ? undefined : topLevel !== false && topLevel !== "false";
    const isAuto = options["include-auto"] ?? legacy ?? defaults.auto ?? false;
    return { insert: (source) => handlersFor(source, isAuto) };
  });
}

function handlersFor(source: Source, isAuto: boolean): pandoc.Filter | undefined {
  const [hasLists, hasMarkers] = [mentionsName(source, "include"), mentions(source, "<<(")];
  if (!hasLists && !hasMarkers) return undefined;
  const { onError } = source.job;
  const title = isAuto && source.inclusion === undefined ? chapterHeading(source.job.doc.meta) : undefined;
  const levels = title === undefined ? [] : [title.level];
  // The heading has been shifted already, and `include` adds that shift again.
  const autoShift = (): number =>
    levels.length === 0 ? 0 : levels[levels.length - 1] - (source.inclusion?.shift ?? 0);
  const handlers: pandoc.TypewiseFilter = {};
  if (isAuto) {
    handlers.Header = (header) => void levels.push(header.level);
    // A container comes after its content, and takes its headings with it.
    handlers.Div = handlers.BlockQuote = ({ content }: pandoc.Div | pandoc.BlockQuote) => {
      for (const block of content) if (block.t === "Header") levels.pop();
    };
  }
  if (hasLists) {
    handlers.CodeBlock = (code) =>
      code.classes.includes("include")
        ? recover(onError, "block", () => includeListed(source, code, autoShift()))
        : undefined;
  }
  if (hasMarkers) {
    handlers.Para = handlers.Plain = ({ content }: pandoc.Para | pandoc.Plain) =>
      markedRequests(source, content)?.flatMap((request) => {
        const shift = autoShift();
        return replacement(source, () => [include(source, { ...request(), shift })]);
      });
  }
  return handlers;
}

function includeListed(source: Source, code: pandoc.CodeBlock, autoShift: number): pandoc.Block[] {
  warnOfNearMisses(source, code, Object.keys(INCLUDE_ATTRIBUTES));
  const { format, "shift-heading-level-by": shift = autoShift } = blaming(source, "a block of class include", () =>
    readAttributes(code, INCLUDE_ATTRIBUTES),
  );
  return code.text
    .split("\n")
    .map((line) => trimmed(line))
    .filter((line) => line !== "" && !line.startsWith("#") && !line.startsWith("//"))
    .flatMap((line) => replacement(source, () => [include(source, { ...requestFor(source, line), format, shift })]));
}
