import { positionAt } from "./positions";

/** As many as Node shows, from among this many of Lua's. */
const MOST_FRAMES = 10;
const MOST_LEVELS = 60;

export function describeStack(luaLines: number[]): string {
  const frames: string[] = [];
  for (const line of luaLines) {
    const [position, name] = positionAt(line);
    const frame = position !== undefined ? `\n    at ${name === "" ? position : `${name!} (${position})`}` : undefined;
    if (frame !== undefined && frame !== frames[frames.length - 1] && frames.length < MOST_FRAMES)
      table.insert(frames, frame);
  }
  return table.concat(frames);
}

/** The Lua lines of the calls under way, innermost first. `line` and `traceback` are those of an error of Lua's. */
export function captureStack(line = 0, traceback = ""): number[] {
  const { source, short_src: shortSource } = debug.getinfo(1, "S")!;
  const lines = [line];
  // The frames inside a call into pandoc are gone by now, but its traceback lists them, and those outside too.
  for (const [inner] of string.gmatch(traceback, string.gsub(shortSource!, "%p", "%%%0")[0] + ":(%d+): in "))
    table.insert(lines, tonumber(inner)!);
  for (const level of $range(2, lines.length > 1 ? 0 : MOST_LEVELS)) {
    const frame = debug.getinfo(level, "Sl");
    if (frame === undefined) break;
    if (frame.source === source) table.insert(lines, frame.currentline!);
  }
  return lines;
}
