import { symbolMeta } from "./kinds";

/** @builtin Symbol() */
export function createSymbol(description?: string): symbol {
  return setmetatable({ description }, symbolMeta) as unknown as symbol;
}

/** @builtin Symbol.iterator */
export const iteratorSymbol: symbol = setmetatable({ description: "Symbol.iterator" }, symbolMeta) as unknown as symbol;

const registry: Record<string, symbol | undefined> = {};

/** @builtin Symbol.for */
export function symbolFor(key: string): symbol {
  return (registry[key] ??= createSymbol(key));
}
