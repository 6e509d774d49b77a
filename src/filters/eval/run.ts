import { FilterError } from "tsfilter";
import { isFilterError } from "../_shared/source";
import { loadChunk, luaText, protectedCall, type Chunk } from "./lua";
import { blocksOf } from "./value";

/** `blocks` is undefined if the value is nil. */
type Outcome = { blocks: pandoc.Blocks | undefined } | { failure: string };

export function runExpression(text: string, environment: object, args: readonly unknown[]): Outcome {
  const result = protectedCall(() => {
    const value = compile(text, environment)(...args);
    return value === undefined ? undefined : pandoc.Blocks(blocksOf(value));
  });
  return result.succeeded ? { blocks: result.value } : { failure: describe(result.raised) };
}

/** Statements are accepted too, if they say what they return. */
function compile(text: string, environment: object): Chunk {
  let chunk = loadChunk(`return ${text}`, environment);
  if (typeof chunk === "string" && /\breturn\b/.test(text)) chunk = loadChunk(text, environment);
  if (typeof chunk === "string") throw new FilterError(chunk);
  return chunk;
}

function describe(failure: unknown): string {
  return isFilterError(failure) ? failure.message : luaText(failure).replace(/\nstack traceback:.*/s, "");
}
