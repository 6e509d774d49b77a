import { unicodeProperty } from "../../../regexp/unicode/properties";
import type { Value } from "../../values/types";

/**
 * The tables are large, so only a bundle that has a property escape gets them.
 * @js %RegExpTables.unicodeProperty @when /\\[pP]\{/
 */
export function lookUpProperty(expression: string): Value {
  return unicodeProperty(expression);
}
