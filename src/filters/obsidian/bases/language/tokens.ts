import { FilterError } from "tsfilter";

/** A place in an expression's text. */
export interface Cursor {
  rest: string;
}

export function fail({ rest }: Cursor, expected: string): never {
  if (/^\s*[“”‘’„]/.test(rest)) throw new FilterError("its quotes must be straight");
  throw new FilterError(
    `${expected} was expected ${rest.trim() === "" ? "at the end" : `before ${rest.trim().slice(0, 20)}`}`,
  );
}

/** Moves past any space and the given symbol, if that is next. */
export function take(cursor: Cursor, symbol: string): boolean {
  cursor.rest = cursor.rest.trimStart();
  if (!cursor.rest.startsWith(symbol)) return false;
  cursor.rest = cursor.rest.slice(symbol.length);
  return true;
}

function takeMatch(cursor: Cursor, match: RegExpExecArray | null): RegExpExecArray | undefined {
  return match !== null && take(cursor, match[0]) ? match : undefined;
}

export function takeName(cursor: Cursor): string | undefined {
  return takeMatch(cursor, /^[^\s!-#%-/:-@[-^`{-~“”‘’„]+/.exec(cursor.rest.trimStart()))?.[0];
}

export function takeNumber(cursor: Cursor): number | undefined {
  const digits = takeMatch(cursor, /^(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/.exec(cursor.rest.trimStart()))?.[0];
  return digits === undefined ? undefined : Number(digits);
}

const ESCAPES: Record<string, string | undefined> = { n: "\n", t: "\t" };

export function takeString(cursor: Cursor): string | undefined {
  const text = cursor.rest.trimStart();
  if (!/^["']/.test(text)) return undefined;
  const quoted = takeMatch(cursor, /^(?:"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*')/.exec(text))?.[0];
  if (quoted === undefined) throw new FilterError("a quote is not closed");
  return quoted.slice(1, -1).replace(/\\(.)/g, (_, character: string) => ESCAPES[character] ?? character);
}

export function takePattern(cursor: Cursor): RegExp | undefined {
  const match = takeMatch(cursor, /^\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([a-z]*)/.exec(cursor.rest.trimStart()));
  try {
    return match === undefined ? undefined : new RegExp(match[1], match[2]);
  } catch (failure) {
    throw new FilterError((failure as Error).message);
  }
}
