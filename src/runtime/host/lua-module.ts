import type { Callable, Table } from "../core/lua";

/** One Lua file. It keeps what it returned, so that it runs once. */
type Chunk = [name: string, text: string] & { value?: unknown; isRunning?: boolean };

/** A file, with the position in the list of the one behind each name that it requires. */
type Link = [chunk: Chunk, requires: Record<string, number | undefined>];

declare const _ENV: Table;
declare function load(text: string, name: string, mode: "t", env: Table): LuaMultiReturn<[Callable?, string?]>;

/** The globals that Lua modules set. They share them with each other, and not with the host. */
const moduleGlobals: Table = {};

/** Runs the first of the files. One that returns nothing gives the globals that it set, as a filter may. */
export function importLua(links: Link[], position = 1): unknown {
  const [chunk, requires] = links[position - 1];
  if (chunk.value !== undefined) return chunk.value;
  assert(!chunk.isRunning, `${chunk[0]} requires itself, through the modules that it requires`);
  const assigned: Table = {};
  const env = setmetatable(
    {
      require: (name: string) => {
        const target = requires[name] ?? byPath(name, requires);
        return target === undefined ? (_ENV.require as Callable)(name) : importLua(links, target);
      },
    },
    {
      __index: (_: unknown, name: string) => (moduleGlobals[name] === undefined ? _ENV[name] : moduleGlobals[name]),
      __newindex: (_: unknown, name: string, value: unknown) => {
        moduleGlobals[name] = value;
        assigned[name] = value;
      },
    } as object,
  );
  const [run, problem] = load(chunk[1], `@${chunk[0]}`, "t", env as Table);
  assert(run, problem);
  chunk.isRunning = true;
  chunk.value = run!(string.gsub(chunk[0], "%.lua$", "")[0]) ?? assigned;
  return chunk.value;
}

/** A name that was made absolute while the module ran. */
function byPath(name: string, requires: Link[1]): number | undefined {
  const [path] = string.gsub(name, "\\", "/");
  let best: number | undefined;
  let length = 0;
  for (const [written, position] of pairs(requires)) {
    const ending = "/" + string.gsub(written, "^[./]*/", "")[0];
    const size = string.len(ending);
    if (size <= length || string.sub(path, -size) !== ending) continue;
    best = position;
    length = size;
  }
  return best;
}

/** TypeScriptToLua puts a default export under that name; for any other module it is the module itself. */
export function luaDefault(module: unknown): unknown {
  return (type(module) === "table" ? (module as Table).default : undefined) ?? module;
}
