import { describeDifference } from "../compare/difference.js";
import { explainMissingText } from "../compare/messages.js";
import { normalize } from "../compare/normalize.js";
import type { RenderResult } from "../render/options.js";
import { RenderError } from "../render/render.js";

export interface RenderMatchers<Result = void> {
  /**
   * The output equals `expected`, apart from what differs between engines and means nothing.
   *
   * @example
   * expect(await render({ source: "*hi*" })).toRenderAs("<p><em>hi</em></p>");
   */
  toRenderAs(expected: string): Result;
  /**
   * The render succeeded, and printed a message that holds the text or matches the pattern.
   *
   * @example
   * expect(await render({ source, filters: ["lint.ts"] })).toWarn("empty link");
   */
  toWarn(message?: string | RegExp): Result;
  /**
   * The render failed with a message that holds the text or matches the pattern.
   *
   * @example
   * await expect(render({ source, filters: ["include-code"] })).rejects.toFailWith("missing.py");
   */
  toFailWith(message: string | RegExp): Result;
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

/** For `expect.extend`. Importing `tsfilter/test` under Vitest has done that already. */
export const matchers = {
  toRenderAs(received: unknown, expected: string): Verdict {
    const { output, to, engine } = succeeded(received);
    const difference = describeDifference(expected, output, to);
    const same = (): string => `expected ${engine.name} not to give:\n${normalize(output, to)}`;
    return {
      pass: !difference,
      message: () => (difference ? `the output of ${engine.name} differs:\n${difference}` : same()),
    };
  },
  toWarn(received: unknown, message: string | RegExp = /\S/): Verdict {
    const { stderr } = succeeded(received);
    const problem = explainMissingText("a warning", [message], stderr);
    return { pass: !problem, message: () => problem ?? `expected no such warning, but the engine printed:\n${stderr}` };
  },
  toFailWith(received: unknown, message: string | RegExp): Verdict {
    const { status, stderr } = resultOf(received);
    const problem =
      status === 0 ? "expected an error, but the render succeeded" : explainMissingText("an error", [message], stderr);
    return { pass: !problem, message: () => problem ?? `expected no such error, but the engine printed:\n${stderr}` };
  },
};

function resultOf(received: unknown): RenderResult {
  if (received instanceof RenderError) return received.result;
  if (received instanceof Error) throw received;
  if (typeof received === "object" && received !== null && "engine" in received) return received as RenderResult;
  throw new TypeError(
    `this matcher takes the result of render()${received instanceof Promise ? "; await it first" : ""}`,
  );
}

/** Throws rather than fails, so that `.not` cannot turn a broken render into a pass. */
function succeeded(received: unknown): RenderResult {
  const result = resultOf(received);
  if (result.status !== 0) throw new RenderError(result);
  return result;
}
