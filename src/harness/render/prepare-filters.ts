import path from "node:path";
import { isInside } from "../../extension/layout.js";
import { writeInto } from "../temporary-folder.js";
import { installExtension } from "./extension.js";
import { isTypeScript } from "./filter-names.js";
import type { FilterFile, Job } from "./job.js";
import type { LuaCache } from "./lua-cache.js";
import { resolveFilters } from "./resolve-filters.js";

/** Turns the filters that a render names into Lua files, and installs the extension if it is wanted. */
export async function prepareFilters(
  { engine, options, work, scratch }: Pick<Job, "engine" | "options" | "work" | "scratch">,
  cache: LuaCache,
): Promise<Pick<Job, "filters" | "shortcodes">> {
  const underQuarto = engine.kind === "quarto";
  const sources = resolveFilters(options, work, underQuarto);
  if (sources.extension) await installExtension(sources.extension, work, cache);

  let count = 0;
  const toLua = async (file: string): Promise<string> => {
    const { folder } = options;
    const place = folder && isInside(file, folder) ? path.join(work, path.relative(folder, file)) : file;
    if (!isTypeScript(file)) return place;
    const { name, lua } = await cache.compile(file);
    // Quarto looks for an HTML dependency's files beside the filter.
    const destination =
      underQuarto && isInside(place, work) ? path.dirname(place) : path.join(scratch, String(++count));
    return writeInto(destination, `${name}.lua`, lua);
  };

  const filters: FilterFile[] = [];
  const shortcodes: string[] = [];
  for (const file of sources.shortcodes) shortcodes.push(await toLua(file));
  for (const filter of sources.filters)
    filters.push("file" in filter ? { ...filter, file: await toLua(filter.file) } : filter);
  return { filters, shortcodes };
}
