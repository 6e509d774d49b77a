import type { Table } from "../../core/lua";
import { constructRegExp } from "../../regexp/construct";
import { isRegExp } from "../../regexp/program";
import { legacyCases, unicodeCases } from "../../regexp/unicode/cases";
import { unicodeProperty } from "../../regexp/unicode/properties";
import { newRegExp } from "../library/regexp/construct";
import { slotOf } from "../values/types";
import { converters, toAuthor, toPackage } from "./convert";
import { createPair } from "./pairs";

/** @startsWith /^regexp.program/ */
export function startPatternsToPackage(): void {
  converters.toPackage.push((outer) =>
    isRegExp(outer) ? createPair(outer, newRegExp(undefined, toPackage(outer.source), outer.flags)) : undefined,
  );
}

/**
 * The Unicode tables are large, so this is linked only if the author's code takes a regular expression from a package.
 * @startsWith /^takes RegExp/
 */
export function startPatternsToAuthor(): void {
  converters.toAuthor.push((inner) => {
    const pattern = slotOf(inner, "#regexp") as Table | undefined;
    const tables = { legacyCases, unicodeCases, unicodeProperty };
    return pattern && createPair(constructRegExp(tables, toAuthor(pattern.source), pattern.flags), inner);
  });
}
