import { FilterError } from "tsfilter";
import { isFilterError } from "../_shared/source";
import { matches } from "../_shared/text";
import { blocksOf } from "./value";

type Chunk = (...args: unknown[]) => unknown;

/** `blocks` is undefined if the value is nil. */
type Outcome = { blocks: pandoc.Blocks | undefined } | { failure: string };

export function runExpression(text: string, environment: object, args: readonly unknown[]): Outcome {
  const [succeeded, result] = pcall(() => {
    const value = compile(text, environment)(...args);
    return value === undefined ? undefined : pandoc.Blocks(blocksOf(value));
  });
  return succeeded ? { blocks: result } : { failure: describe(result) };
}

/** Statements are accepted too, if they say what they return. */
function compile(text: string, environment: object): Chunk {
  const [expression, problem] = load(`return ${text}`, "=eval", "t", environment);
  if (expression !== undefined) return expression as Chunk;
  if (!matches(text, "%f[%w_]return%f[^%w_]")) throw new FilterError(problem);
  const [statements, otherProblem] = load(text, "=eval", "t", environment);
  if (statements === undefined) throw new FilterError(otherProblem);
  return statements as Chunk;
}

function describe(failure: unknown): string {
  if (isFilterError(failure)) return failure.message;
  return string.gsub(tostring(failure), "\nstack traceback:.*", "")[0];
}
