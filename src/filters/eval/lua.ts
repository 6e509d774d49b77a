// An expression is Lua, and so are its globals, its value and its errors. JavaScript has no words for these.

export type Chunk = (...args: unknown[]) => unknown;

/** The function that runs Lua code with these globals, or else the message of its syntax error. */
export function loadChunk(code: string, globals: object): Chunk | string {
  const [chunk, problem] = load(code, "=eval", "t", globals);
  return chunk === undefined ? problem : (chunk as Chunk);
}

/** Lets a table of globals fall back on Lua's own. */
export function withLuaGlobals(names: object): object {
  return setmetatable(names, { __index: _G });
}

/** Gives an error as it was raised, which `catch` would turn into an `Error`. */
export function protectedCall<T>(
  action: () => T,
): { succeeded: true; value: T } | { succeeded: false; raised: unknown } {
  const [succeeded, result] = pcall(action);
  return succeeded ? { succeeded, value: result } : { succeeded, raised: result };
}

export function luaText(value: unknown): string {
  return tostring(value);
}

/** As Lua writes it, but `4 / 2` is "2" and not "2.0". */
export function numberText(value: number): string {
  return luaText(math.tointeger(value) ?? value);
}

export function isTable(value: unknown): value is object {
  return type(value) === "table";
}

/** An empty table is a list too. */
export function isList(value: unknown): value is unknown[] {
  return isTable(value) && (rawlen(value) > 0 || next(value)[0] === undefined);
}
