import { libraryTable } from "../../linking/arrange.js";
import type { SectionLine } from "../../linking/print-section.js";
import { minify } from "../../lua/minify.js";
import type { PrintedLine } from "../../lua/printer.js";
import { originOf } from "../../origin.js";

/** Quarto gives a filter its globals through a metatable, and a local is quicker anywhere. */
const hotGlobals = "type, rawget, rawset, getmetatable, setmetatable, select, string, math, table";

function isRuntime({ file }: PrintedLine): boolean {
  return file === undefined || originOf(file) === "runtime";
}

const tableField = new RegExp(`\\b${libraryTable}\\.`, "g");

/** Uses a second name for the table of the bindings for which no local is left, since that name can be shortened. */
function aliased({ text }: PrintedLine): string {
  return text.replace(tableField, "_L.");
}

/** An output with packages holds much of the runtime, which nobody reads, so that is made small. */
export function compactLibrary(library: SectionLine[], rest: PrintedLine[], declaredAbove: string[]): SectionLine[] {
  const lines: SectionLine[] = [{ text: `local _L, ${hotGlobals} = ${libraryTable}, ${hotGlobals}` }, ...library];
  const outside = [hotGlobals, ...[...lines.filter((line) => !isRuntime(line)), ...rest].map(({ text }) => text)];
  // To read or to profile the runtime, set this variable.
  if (process.env.TSFILTER_READABLE_RUNTIME) return lines;
  const small = minify(lines.filter(isRuntime).map(aliased), "_L", outside.join("\n"), declaredAbove).reverse();
  return lines
    .map((line) => (isRuntime(line) ? { text: small.pop() as string, unit: line.unit } : line))
    .filter(({ text }) => text !== "");
}
