import path from "node:path";
import { UserError } from "../../compiler/user-error.js";
import type { Engine } from "../engines/engine.js";
import { writeInto } from "../temporary-folder.js";
import { installExtension, readExtension } from "./extension.js";
import { isName, isTypeScript, locateByName } from "./filter-names.js";
import type { Job, ReadyFilter } from "./job.js";
import type { LuaCache } from "./lua-cache.js";
import type { RenderOptions } from "./options.js";
import { entriesOf, findProjectRoot, isFile, isInside } from "./project.js";

interface Place {
  readonly engine: Engine;
  readonly work: string;
  readonly scratch: string;
  readonly lua: LuaCache;
}

/** Turns the filters that a render names into Lua files, and installs the extension if it is wanted. */
export async function prepareFilters(
  options: RenderOptions,
  place: Place,
): Promise<Pick<Job, "filters" | "shortcodes">> {
  const project = options.project === undefined ? findProjectRoot(process.cwd()) : path.resolve(options.project);
  const references = (options.filters ?? []).map((filter) => (typeof filter === "string" ? { path: filter } : filter));
  const underQuarto = place.engine.kind === "quarto";
  const needsManifest = (underQuarto && options.extension) || references.some((filter) => isName(filter.path));
  const extension = needsManifest && project !== undefined ? await readExtension(project) : undefined;
  const filters: ReadyFilter[] = [];
  const shortcodes: string[] = [];

  let count = 0;
  const toLua = async (reference: string): Promise<string> => {
    const file = isName(reference) ? locateByName(reference, project) : locateFile(reference, options, place.work);
    const copy =
      options.folder && isInside(options.folder, file) && path.join(place.work, path.relative(options.folder, file));
    if (!isTypeScript(file)) return copy || file;
    const { name, lua } = await place.lua.compile(file);
    // Quarto looks for an HTML dependency's files beside the filter.
    const beside = copy || (isInside(place.work, file) && file);
    const folder = beside && underQuarto ? path.dirname(beside) : path.join(place.scratch, String(++count));
    return writeInto(folder, `${name}.lua`, lua);
  };

  for (const reference of options.shortcodes ?? []) shortcodes.push(await toLua(reference));
  for (const { path: reference, at } of references) {
    if (reference === extension?.name && underQuarto) {
      filters.push(...(extension.filters.length > 0 ? [{ extension: reference, at }] : []));
    } else if (reference === extension?.name && !extension.expandsOwnShortcodes) {
      for (const name of extension.shortcodes) shortcodes.push(await toLua(name));
      for (const { name } of extension.filters) filters.push({ file: await toLua(name) });
    } else if (underQuarto && project !== undefined && entriesOf(project, "shortcodes").has(reference)) {
      shortcodes.push(await toLua(reference));
    } else {
      const phase = at ?? extension?.filters.find(({ name }) => name === reference)?.at;
      filters.push({ file: await toLua(reference), at: phase });
    }
  }
  const isNamed = references.some((filter) => filter.path === extension?.name);
  if (extension && underQuarto && (options.extension || isNamed))
    await installExtension(extension, place.work, place.lua);
  return { filters, shortcodes };
}

function locateFile(reference: string, options: RenderOptions, work: string): string {
  const isGiven = Object.keys(options.files ?? {}).some((name) => path.normalize(name) === path.normalize(reference));
  const folders = [...(isGiven ? [work] : []), ...(options.folder ? [options.folder] : []), process.cwd()];
  const file = folders.map((folder) => path.resolve(folder, reference)).find(isFile);
  if (file === undefined) throw new UserError(`${reference}: there is no such filter file`);
  return file;
}
