import { isQuarto, onErrorOption, sourceFile } from "tsfilter";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { startRun, type BaseRenderer, type Settings } from "./context";
import { calloutPass } from "./conversion";
import { orWarn } from "./failures";
import { READER_KEY } from "./reader/read-page";
import { stagesOf } from "./stages";
import { extensionOf } from "./text/names";
import { namedSite, namedVault, vaultAround } from "./vault/locate";
import { openVault, type Publish } from "./vault/vault";

export interface ObsidianOptions extends ErrorOptions {
  /** The default of `tsfilter.vault`. */
  readonly vault?: string;
  /** The default of `tsfilter.site`. */
  readonly site?: string;
  /** The default of `tsfilter.base-url`. */
  readonly baseUrl?: string;
  /** The default of `tsfilter.publish`. */
  readonly publish?: Publish;
  /** The default of `tsfilter.unresolved-links`. */
  readonly unresolvedLinks?: Settings["unresolvedLinks"];
  /** The default of `tsfilter.note-syntax`. */
  readonly noteSyntax?: Settings["noteSyntax"];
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
    publish: { type: "string", allowed: ["all", "unless-false", "if-true"], default: defaults.publish ?? "all" },
    "unresolved-links": { type: "string", allowed: ["keep", "text"], default: defaults.unresolvedLinks ?? "keep" },
    "note-syntax": { type: "string", allowed: ["obsidian", "document"], default: defaults.noteSyntax ?? "obsidian" },
    "reread-note": { type: "boolean", default: false },
  } as const;
  return definePart(specs, (options, { meta }) => {
    const hasOwnReader = meta[READER_KEY] !== undefined;
    if (hasOwnReader) meta[READER_KEY] = undefined;
    const [vault, site] = [options.vault ?? defaults.vault, options.site ?? defaults.site];
    const find = (): string | undefined => (vault === undefined ? vaultAround(sourceFile()) : namedVault(vault, meta));
    const root = options["on-error"] === "warn" ? orWarn(find, "\nOnly callouts are converted.") : find();
    if (root === undefined) {
      return {
        expand: (source) => calloutPass(source, { inVault: false, isObsidian: hasOwnReader && !source.inclusion }),
      };
    }

    const siteFolder = site === undefined ? undefined : namedSite(site, meta);
    const outputFolders = [siteFolder, isQuarto() ? quarto.project.output_directory : undefined];
    const run = startRun({
      vault: openVault(
        root,
        outputFolders.flatMap((folder) => folder ?? []),
        options.publish,
      ),
      baseUrl: options["base-url"] ?? defaults.baseUrl,
      site: siteFolder === undefined ? undefined : { folder: siteFolder, published: new Map() },
      renderBase: defaults.renderBase,
      unresolvedLinks: options["unresolved-links"],
      noteSyntax: options["note-syntax"],
      isObsidianPage: hasOwnReader,
    });
    return stagesOf(run, (file) => !hasOwnReader && options["reread-note"] && extensionOf(file) === "md");
  });
}
