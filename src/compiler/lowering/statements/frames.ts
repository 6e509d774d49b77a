import type * as lua from "typescript-to-lua";
import type ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** A statement that `break` or `continue` can leave. Its labels are named when a jump first needs them. */
export interface JumpFrame {
  kind: "loop" | "switch" | "label";
  node: ts.Statement;
  breakLabel?: string;
  continueLabel?: string;
}

/** A `try` runs in a Lua function, so a jump out of it returns a number, and is made again outside. */
export interface TryFrame {
  kind: "try";
  /** The jumps to make again, by their number less one. Each is given the value that came with the number. */
  exits: ((value: lua.Expression) => void)[];
}

export type Frame = JumpFrame | TryFrame | { kind: "function"; node: ts.Node };

export function within<T>(frame: Frame, context: Lowering, lower: () => T): T {
  context.frames.push(frame);
  const result = lower();
  context.frames.pop();
  return result;
}
