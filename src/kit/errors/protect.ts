type Action = (first: never, second: never) => unknown;
type Outcome = LuaMultiReturn<[succeeded: boolean, resultOrError: unknown, secondResult: unknown]>;
type Xpcall = (action: Action, onError: (problem: unknown) => unknown, first: unknown, second: unknown) => Outcome;

/**
 * Calls a function that pandoc has called back, and gives its results or an error to throw once pandoc has returned.
 * An error that crossed pandoc itself would come out as text with a traceback.
 */
export function protect(action: Action, first: unknown, second?: unknown): Outcome {
  return (xpcall as unknown as Xpcall)(action, pinToLine, first, second);
}

/** Runs where the error arose. Catching Lua's or pandoc's own error there records the author's line in it. */
function pinToLine(problem: unknown): unknown {
  if (type(problem) === "table") return problem;
  try {
    // To a string, `assert` would add its own position.
    return assert(false, setmetatable({}, { __tostring: () => tostring(problem) }));
  } catch (error) {
    return error;
  }
}
