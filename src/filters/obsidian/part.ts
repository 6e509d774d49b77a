import { isQuarto, onErrorOption, perDocument, sourceFile } from "tsfilter";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import type { BaseRenderer, Run } from "./context";
import { removeSettledMarks } from "./links/settled";
import { calloutPass, conversion, preparation } from "./passes";
import { readerDropsEmbedMarks } from "./syntax/embed-marks";
import { revealEscapes } from "./syntax/escapes";
import { namedSite, namedVault, vaultAround } from "./vault/locate";
import { orWarn } from "./vault/notes";
import { openVault } from "./vault/vault";

export interface ObsidianOptions extends ErrorOptions {
  /** The default of `tsfilter.vault`. */
  readonly vault?: string;
  /** The default of `tsfilter.site`. */
  readonly site?: string;
  /** The default of `tsfilter.base-url`. */
  readonly baseUrl?: string;
  /**
   * Makes what replaces `![[books.base]]`, from the file's absolute path and the view that the embed names, if any.
   * Returning undefined leaves it to the default renderer.
   */
  readonly renderBase?: BaseRenderer;
}

export function obsidianPart(defaults: ObsidianOptions = {}): Part {
  const specs = {
    "on-error": { ...onErrorOption["on-error"], default: defaults.onError ?? "error" },
    vault: { type: "path" },
    site: { type: "path" },
    "base-url": { type: "path" },
  } as const;
  return definePart(specs, (options, { meta }) => {
    const [vault, site] = [options.vault ?? defaults.vault, options.site ?? defaults.site];
    const find = (): string | undefined => (vault === undefined ? vaultAround(sourceFile()) : namedVault(vault, meta));
    const root = options["on-error"] === "warn" ? orWarn(find, "\nOnly callouts are converted.") : find();
    if (root === undefined) return { expand: (source) => calloutPass(source, false) };

    const siteFolder = site === undefined ? undefined : namedSite(site, meta);
    const outputFolders = [siteFolder, isQuarto() ? quarto.project.output_directory : undefined];
    const run: Run = {
      vault: openVault(
        root,
        outputFolders.filter((folder) => folder !== undefined),
      ),
      baseUrl: options["base-url"] ?? defaults.baseUrl,
      site: siteFolder === undefined ? undefined : { folder: siteFolder, published: new Map() },
      renderBase: defaults.renderBase,
      warned: new Set(),
      hasSettled: false,
      hasEscapes: false,
    };
    const dropsEmbedMarks = readerDropsEmbedMarks();
    return {
      prepare: (source) => preparation(run, source, dropsEmbedMarks),
      expand: (source) => conversion(run, source),
      finish: () =>
        perDocument(() => [run.hasSettled ? removeSettledMarks() : [], run.hasEscapes ? revealEscapes() : []]),
    };
  });
}
