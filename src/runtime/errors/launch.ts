import type { Callable, Table } from "../core/lua";

/** An error on its way up the Lua stack. */
export interface Failure {
  text: string;
  /** What `throw` was given, with the start of its text, by which it is known after crossing a call into pandoc. */
  thrown?: { value: unknown; opening: string };
  /** Ends the run with the message alone, if the error is a writer's mistake. */
  stop?: () => void;
}

export const failureMeta = { __tostring: (failure: Failure): string => failure.text } as object;
export const errorState: { lines: Record<string, string>; last?: Failure } = { lines: {} };

function lookUp(luaLine: string | number): string | undefined {
  for (const [file, lines] of pairs(errorState.lines)) {
    const [line] = string.match(lines, " " + (luaLine as string) + ":(%d+)");
    if (line !== undefined) return `${file}:${line}`;
  }
  return undefined;
}

/** The TypeScript file and line of the innermost call in the filter's own code. */
export function sourcePosition(): string | undefined {
  const own = debug.getinfo(1, "S")!.source;
  for (const level of $range(2, 200)) {
    const frame = debug.getinfo(level, "Sl");
    const position = frame && frame.source === own && lookUp(frame.currentline!);
    if (typeof position === "string") return position;
  }
  return undefined;
}

/** Puts the TypeScript position in place of the Lua one. What `throw` made has it already. */
export function locate(problem: unknown): Failure {
  if (getmetatable(problem) === failureMeta) return problem as Failure;
  const [text] = string.gsub(tostring(problem), "[\\\n]n?stack traceback:.*", "");
  const { last } = errorState;
  if (last !== undefined && string.find(text, last.thrown!.opening, 1, true)[0] !== undefined) return last;
  const [own] = string.gsub(debug.getinfo(1, "S")!.short_src!, "%p", "%%%0");
  const [line, cause] = string.match(text, `${own}:(%d+): (.*)`);
  return setmetatable({ text: `${lookUp(line ?? 0) ?? sourcePosition() ?? "error"}: ${cause ?? text}` }, failureMeta);
}

/** Wraps the functions in a filter so that their errors name a TypeScript line. */
function guard(value: unknown, depth: number): unknown {
  if (type(value) === "table" && depth < 3) {
    for (const [key, member] of pairs(value as Table)) (value as Table)[key] = guard(member, depth + 1);
  }
  if (type(value) !== "function") return value;
  return (...values: unknown[]) => {
    const [succeeded, result, second] = (xpcall as unknown as Protect)(value as Callable, locate, ...values);
    if (succeeded) return $multi(result, second);
    if ((result as Failure).stop !== undefined) (result as Failure).stop!();
    // Quarto replaces `error` with a function that only prints.
    assert(false, result);
  };
}

type Protect = (run: Callable, explain: Callable, ...values: unknown[]) => LuaMultiReturn<[boolean, unknown, unknown]>;

export function launch(main: Callable, lines: Record<string, string>): unknown {
  const isTooOld = typeof PANDOC_VERSION !== "undefined" && (PANDOC_VERSION as unknown as string) < "2.17";
  assert(!isTooOld, "This filter needs pandoc 2.17 or newer.");
  errorState.lines = lines;
  const result = guard((guard(main, 0) as () => object | undefined)() ?? {}, 0) as Table;
  // Quarto runs a list in its own way, and needs a table of shortcodes as it is.
  if (typeof quarto !== "undefined") return result;
  // Older pandocs take only a list of filters, and newer ones may stop taking it.
  const takesSingle = typeof PANDOC_VERSION !== "undefined" && (PANDOC_VERSION as unknown as string) >= "3.5";
  if (result[1] === undefined) return takesSingle ? result : [result];
  if (!takesSingle) return result;
  return {
    Pandoc: (doc: pandoc.Pandoc) => {
      let walked = doc;
      for (const [, filter] of ipairs(result as unknown as pandoc.Filter[])) walked = walked.walk(filter);
      return walked;
    },
  };
}
