/** For each source file, " luaLine:typeScriptLine" pairs. The linker writes them at the end of the output. */
export const sourceMap: { lines: Record<string, string> } = { lines: {} };

export function positionAt(luaLine: string | number): string | undefined {
  for (const [file, lines] of pairs(sourceMap.lines)) {
    const [line] = string.match(lines, " " + (luaLine as string) + ":(%d+)");
    if (line !== undefined) return `${file}:${line}`;
  }
}

/** The TypeScript file and line of the innermost call in the filter's own code. */
export function sourcePosition(): string | undefined {
  const own = debug.getinfo(1, "S")!.source;
  for (const level of $range(2, 200)) {
    const frame = debug.getinfo(level, "Sl");
    const position = frame && frame.source === own && positionAt(frame.currentline!);
    if (typeof position === "string") return position;
  }
}

/** An error of Lua's or pandoc's with the TypeScript position in place of the Lua one, and the Lua line if it has one. */
export function withPosition(problem: unknown): LuaMultiReturn<[text: string, luaLine?: string]> {
  const [text] = string.gsub(tostring(problem), "[\\\n]n?stack traceback:.*", "");
  const [own] = string.gsub(debug.getinfo(1, "S")!.short_src!, "%p", "%%%0");
  const [line, cause] = string.match(text, `${own}:(%d+): (.*)`);
  return $multi(`${positionAt(line ?? 0) ?? sourcePosition() ?? "error"}: ${cause ?? text}`, line);
}
