import type { Callable, Table } from "../core/lua";
import { launch } from "../errors/launch";

declare const _ENV: Table;

// The entries of an extension that share a module, or much code, are linked into one file, which each entry's own file loads.

/** Runs the shared modules, and gives a function that starts an entry. `main` returns the entries by name. */
export function launchShared(
  main: Callable,
  lines: Record<string, string>,
  explain: Callable,
): (name: string) => unknown {
  let entries: Record<string, Callable> | undefined;
  return (name) => launch(() => (entries ??= main() as Record<string, Callable>)[name](), lines, explain);
}

/** Starts an entry from the shared file beside this one, which is run once in each Lua state. */
export function launchFromShared(file: string, name: string): unknown {
  const { source } = debug.getinfo(1, "S")!;
  // On Windows this file's name is in the system's code page, while Quarto's `loadfile` wants UTF-8.
  const asksQuarto = typeof quarto !== "undefined" && (utf8.len(source!) as number | undefined) === undefined;
  const [folder] = string.match(asksQuarto ? quarto.utils.resolve_path(file) : source!, "^@?(.-)[^/\\]*$");
  // Quarto spells the folder in one way for a filter, and in another for a shortcode.
  const [isKnown, realFolder] = pcall(() =>
    pandoc.system.with_working_directory(`${folder}.`, pandoc.system.get_working_directory),
  );
  const key = `tsfilter ${isKnown ? realFolder : folder} ${file}`;
  const registry = debug.getregistry() as Record<string, Callable | undefined>;
  if (registry[key] === undefined) {
    // Quarto loads shortcodes first, in a sandbox that lacks the `_G` that a filter has.
    _ENV._G ??= load("return _G")[0]!();
    const [chunk, problem] = loadfile(folder + file, "t", _ENV);
    assert(chunk, problem);
    registry[key] = chunk!() as Callable;
  }
  return registry[key]!(name);
}
