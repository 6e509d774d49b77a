import { FilterError, warn } from "tsfilter";
import { suggest } from "../_shared/text";
import { lineCount, type CodeFile } from "./code-file";
import { markersOf, type Region } from "./markers";
import type { Selection } from "./selection";

type Kind = "snippet" | "token";

const ENDS = { snippet: "end snippet %", anchor: "ANCHOR_END: %", tag: "end::%[]", region: "#endregion" };

/** `wanted` is a name, or a list of them with commas. */
export function selectRegions(file: CodeFile, name: () => string, kind: Kind, wanted: string): Selection {
  const { byName, names } = markersOf(file)[kind];
  const lookUp = (each: string): Region[] | undefined =>
    byName.get(each) ?? byName.get(lookAlike(each, names, kind) ?? "");
  const listed = lookUp(wanted) === undefined ? wanted.split(",").map((each) => each.trim()) : [wanted];
  let stripsRegions = false;
  const parts = listed.flatMap((each) => {
    const regions = lookUp(each);
    if (regions === undefined) throw missing(kind, each, name(), names);
    return regions.map(({ style, start, end }) => {
      stripsRegions ||= style !== "snippet" && style !== "token";
      if (end === undefined) {
        const opening = `The ${kind} "${each}" starts at line ${start} of ${name()}`;
        if (style === "token") throw new FilterError(`${opening}, but no ":>>" closes it.`);
        warn(`${opening}, but there is no "${ENDS[style].split("%").join(each)}". It runs to the end of the file.`);
      }
      return { first: start + 1, last: (end ?? lineCount(file) + 1) - 1 };
    });
  });
  return { parts, stripsMarkers: true, stripsRegions };
}

function missing(kind: Kind, wanted: string, file: string, names: readonly string[]): FilterError {
  const openers =
    kind === "token"
      ? `"<<: ${wanted}"`
      : `"start snippet ${wanted}", "ANCHOR: ${wanted}", "tag::${wanted}[]" or "#region ${wanted}"`;
  return new FilterError(
    `There is no ${kind} "${wanted}" in ${file}: no line has ${openers}.${suggest(wanted, names)}`,
  );
}

/** A name that differs only in its spaces, in how its accents are encoded or, as in Edify, in a token's case. */
function lookAlike(wanted: string, names: readonly string[], kind: Kind): string | undefined {
  const keyOf = (name: string): string => {
    const spaced = name.replace(/\u00a0/g, " ").replace(/ +/g, " ");
    return composed(kind === "token" ? spaced.toLowerCase() : spaced);
  };
  const key = keyOf(wanted);
  return names.find((name) => keyOf(name) === key);
}

/** Pandoc's CommonMark reader composes accents, which spares this filter the tables of `normalize`. */
function composed(name: string): string {
  if (!/[\u0080-\uffff]/.test(name)) return name;
  return (pandoc.read(`    ${name}`, "commonmark").blocks[0] as pandoc.CodeBlock).text;
}
