import type { Callable, Table } from "../core/lua";
import type { Failure } from "./failure";
import { sourceMap, sourcePosition } from "./positions";

type Protect = (run: Callable, explain: Callable, ...values: unknown[]) => LuaMultiReturn<[boolean, Failure, unknown]>;

/** Wraps the functions in a filter so that their errors name a TypeScript line. */
function guard(value: unknown, explain: Callable, depth: number): unknown {
  if (type(value) === "table" && depth < 3) {
    for (const [key, member] of pairs(value as Table)) (value as Table)[key] = guard(member, explain, depth + 1);
  }
  if (type(value) !== "function") return value;
  return (...values: unknown[]) => {
    const [succeeded, result, second] = (xpcall as unknown as Protect)(value as Callable, explain, ...values);
    if (succeeded) return $multi(result, second);
    // The filter's own code may have called the handler. Quarto replaces `error` with a function that only prints.
    assert(sourcePosition() === undefined, result as unknown as string);
    // Pandoc would add Lua's frames to an error that reached it. 83 is its status for a filter that failed.
    io.stderr.write(tostring(result), result.stack !== undefined ? result.describeStack!(result.stack) : "", "\n");
    os.exit(83);
  };
}

/** Runs the entry. `explain` is `locate`, or for the simplest filters just `withPosition`. */
export function launch(main: Callable, lines: Record<string, string>, explain: Callable): unknown {
  const version = (typeof PANDOC_VERSION === "undefined" ? "3" : PANDOC_VERSION) as string;
  assert(version >= "2.17", "This filter needs pandoc 2.17 or newer.");
  sourceMap.lines = lines;
  const result = guard((guard(main, explain, 0) as () => object | undefined)() ?? {}, explain, 0) as Table;
  // Older pandocs take only a list of filters, and newer ones may stop taking it.
  const isWanted = (result[1] === undefined) === version >= "3.5";
  // Quarto runs a list in its own way, and needs a table of shortcodes as it is.
  if (typeof quarto !== "undefined" || isWanted) return result;
  if (result[1] === undefined) return [result];
  const Pandoc = (doc: pandoc.Pandoc): pandoc.Pandoc => {
    for (const filter of result as unknown as pandoc.Filter[]) doc = doc.walk(filter);
    return doc;
  };
  return { Pandoc };
}
