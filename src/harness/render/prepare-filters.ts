import path from "node:path";
import { isInside } from "../../extension/layout.js";
import { UserError } from "../../support/user-error.js";
import { writeInto } from "../temporary-folder.js";
import { customFormat } from "./custom-formats.js";
import { installExtension } from "./extension.js";
import { isTypeScript } from "./filter-names.js";
import type { FilterFile, Job } from "./job.js";
import type { LuaCache } from "./lua-cache.js";
import { copyProjectAssets } from "./project-assets.js";
import { locateFile, resolveFilters } from "./resolve-filters.js";

/** Turns the filters and formats that a render names into Lua files, and installs the extension if it is wanted. */
export async function prepareFilters(
  { engine, options, work, scratch }: Pick<Job, "engine" | "options" | "work" | "scratch">,
  cache: LuaCache,
): Promise<Pick<Job, "filters" | "shortcodes" | "reader" | "writer">> {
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
    if (!isInside(destination, work)) copyProjectAssets(file, destination);
    return writeInto(destination, `${name}.lua`, lua);
  };

  const filters: FilterFile[] = [];
  const shortcodes: string[] = [];
  for (const file of sources.shortcodes) shortcodes.push(await toLua(file));
  for (const filter of sources.filters)
    filters.push("file" in filter ? { ...filter, file: await toLua(filter.file) } : filter);
  const compiled = async (format: string | undefined, kind: "readers" | "writers"): Promise<string | undefined> => {
    const custom = format && customFormat(format, kind, options.project ?? ".");
    return custom ? (await toLua(locateFile(custom.file, options, work))) + custom.extensions : undefined;
  };
  const [reader, writer] = [await compiled(options.from, "readers"), await compiled(options.to, "writers")];
  if (reader !== undefined && underQuarto) throw new UserError(`${options.from}: Quarto takes no custom reader`);
  return { filters, shortcodes, reader, writer };
}
