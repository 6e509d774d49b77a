import { locate } from "../lua/runtime";

type Action = (first: never, second: never) => unknown;
type Outcome = LuaMultiReturn<[succeeded: boolean, resultOrError: unknown, secondResult: unknown]>;
type Xpcall = (action: Action, onError: (problem: unknown) => unknown, first: unknown, second: unknown) => Outcome;

/**
 * Calls a function that pandoc has called back, and gives its results or an error for `rethrow` once pandoc has returned.
 * An error that crossed pandoc itself would come out as text with a traceback.
 */
export function protect(action: Action, first: unknown, second?: unknown): Outcome {
  return (xpcall as unknown as Xpcall)(action, locate, first, second);
}
