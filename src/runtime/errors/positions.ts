/** For each source file, runs of lines. The linker writes them at the end of the output (linking/source-lines.ts). */
export const sourceMap: { lines: Record<string, string> } = { lines: {} };

/** The TypeScript file and line behind a line of the Lua, and the name of the function there. */
export function positionAt(luaLine: number): LuaMultiReturn<[position?: string, name?: string]> {
  for (const [file, runs] of pairs(sourceMap.lines)) {
    for (const [start, base, name, steps] of string.gmatch(runs, "(%d+):(%d+)@?(%S*) (%S+)")) {
      const offset = luaLine - tonumber(start)!;
      const step = offset >= 0 ? ((string.byte(steps, offset + 1) as number | undefined) ?? 0) - 48 : -1;
      if (step >= 0) return $multi(`${file}:${(tonumber(base)! + step) as unknown as string}`, name);
    }
  }
  return $multi();
}

/** The TypeScript file and line of the innermost call in the filter's own code. */
export function sourcePosition(): string | undefined {
  const own = debug.getinfo(1, "S")!.source;
  for (const level of $range(2, 200)) {
    const frame = debug.getinfo(level, "Sl");
    const position = frame && frame.source === own && positionAt(frame.currentline!)[0];
    if (typeof position === "string") return position;
  }
}

/** An error of Lua's or pandoc's with the TypeScript position in place of the Lua one, and the Lua line or 0. */
export function withPosition(problem: unknown): LuaMultiReturn<[text: string, luaLine: number]> {
  const [text] = string.gsub(tostring(problem), "[\\\n]n?stack traceback:.*", "");
  const [own] = string.gsub(debug.getinfo(1, "S")!.short_src!, "%p", "%%%0");
  const [digits, cause] = string.match(text, `${own}:(%d+): (.*)`);
  const line = tonumber(digits ?? 0)!;
  return $multi(`${positionAt(line)[0] ?? sourcePosition() ?? "error"}: ${cause ?? text}`, line);
}
