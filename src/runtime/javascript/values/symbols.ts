import { symbolMeta } from "./types";

/** The description is in the slot "#description". */
export function createSymbol(description: string | undefined): symbol {
  return setmetatable({ "#type": "symbol", "#description": description }, symbolMeta) as unknown as symbol;
}

/** @js Symbol.iterator */
export const iteratorSymbol = createSymbol("Symbol.iterator");
/** @js Symbol.asyncIterator */
export const asyncIteratorSymbol = createSymbol("Symbol.asyncIterator");
/** @js Symbol.hasInstance */
export const hasInstanceSymbol = createSymbol("Symbol.hasInstance");
/** @js Symbol.toPrimitive */
export const toPrimitiveSymbol = createSymbol("Symbol.toPrimitive");
/** @js Symbol.toStringTag */
export const toStringTagSymbol = createSymbol("Symbol.toStringTag");
/** @js Symbol.species */
export const speciesSymbol = createSymbol("Symbol.species");
/** @js Symbol.isConcatSpreadable */
export const isConcatSpreadableSymbol = createSymbol("Symbol.isConcatSpreadable");
/** @js Symbol.unscopables */
export const unscopablesSymbol = createSymbol("Symbol.unscopables");
/** @js Symbol.match */
export const matchSymbol = createSymbol("Symbol.match");
/** @js Symbol.matchAll */
export const matchAllSymbol = createSymbol("Symbol.matchAll");
/** @js Symbol.replace */
export const replaceSymbol = createSymbol("Symbol.replace");
/** @js Symbol.search */
export const searchSymbol = createSymbol("Symbol.search");
/** @js Symbol.split */
export const splitSymbol = createSymbol("Symbol.split");
