import { positionAt, withPosition } from "./positions";
import { captureStack, describeStack } from "./stack";
import { reword } from "./wording";

/** An error on its way up the Lua stack. */
export interface Failure {
  text: string;
  /** What `throw` was given, with the start of its text, by which it is known after crossing a call into pandoc. */
  thrown?: { value: unknown; opening: string };
  /** The Lua lines of the calls that led to it. A writer's mistake has none. */
  stack?: number[];
  /** Every failure inherits it, so that the launcher links it only with `locate`. */
  describeStack?: typeof describeStack;
}

export const failureMeta = {
  __tostring: (failure: Failure): string => failure.text,
  __index: { describeStack },
} as object;
export const errorState: { last?: Failure } = {};

/** Gives an error its TypeScript position and its stack. What `throw` made has them already. */
export function locate(problem: unknown): Failure {
  if (getmetatable(problem) === failureMeta) return problem as Failure;
  const { last } = errorState;
  if (last !== undefined && string.find(tostring(problem), last.thrown!.opening, 1, true)[0] !== undefined) return last;
  const [text, line] = withPosition(problem);
  const [position, cause] = string.match(text, "^(.-): (.*)$");
  const words = reword(cause, positionAt(line)[0] !== undefined);
  const stack = captureStack(line, tostring(problem));
  // An error of the runtime's that has come through pandoc has its innermost own line in the stack alone.
  let innermost: string | undefined;
  for (const frame of stack) innermost ??= positionAt(frame)[0];
  return setmetatable({ text: `${innermost ?? position}: ${words}`, stack }, failureMeta);
}
