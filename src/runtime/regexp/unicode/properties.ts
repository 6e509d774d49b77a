import type { Ranges } from "../ranges";
import { unpackRanges } from "./packing";
import { BINARY_PROPERTIES, GENERAL_CATEGORIES, SCRIPT_EXTENSIONS, SCRIPTS } from "./properties.generated";

/** Each row of a table is one set: all of its names, each between spaces, then its packed ranges. */
function lookUp(rows: string[], name: string): Ranges | undefined {
  const wanted = " " + name + " ";
  for (const row of rows) {
    const [found] = string.find(row, wanted, 1, true);
    if (found !== undefined) return unpackRanges(string.match(row, "^.* (.*)")[0]);
  }
  return undefined;
}

/** The set that `\p{expression}` stands for, if any. */
export function unicodeProperty(expression: string): Ranges | undefined {
  const [lone] = string.match(expression, "^[0-9A-Z_a-z]+$");
  if (lone !== undefined) return lookUp(GENERAL_CATEGORIES, lone) ?? lookUp(BINARY_PROPERTIES, lone);
  const [name, value] = string.match(expression, "^([A-Z_a-z]+)=([0-9A-Z_a-z]+)$");
  if (name === "gc" || name === "General_Category") return lookUp(GENERAL_CATEGORIES, value);
  if (name === "sc" || name === "Script") return lookUp(SCRIPTS, value);
  if (name === "scx" || name === "Script_Extensions") return lookUp(SCRIPT_EXTENSIONS, value) ?? lookUp(SCRIPTS, value);
  return undefined;
}
