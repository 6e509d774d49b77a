import { FilterError, isFile, isFolder, isInside, realFolder, warn } from "tsfilter";
import type { Settings } from "../context";
import { globPattern } from "../publishing/globs";
import { isPublished } from "../publishing/policy";
import { fileNameOf, folderOf, isNote } from "../text/names";
import { allFiles } from "../vault/listing";
import { backlinksOf } from "../vault/mentions";
import { openVault, pathOf, type Vault } from "../vault/vault";
import { Addresses, type Address } from "./addresses";
import { contentsOf, tagKey, type Contents, type Entry } from "./contents";
import type { Options } from "./options";
import { MANIFEST, Output } from "./output";
import { calloutSource } from "./quarto";

/** One run of the command: the vault's index, which is made once, and what its pages share. */
export interface Publication {
  options: Options;
  settings: Settings;
  contents: Contents;
  addresses: Addresses;
  output: Output;
  /** The bases that some page links to, each of which gets a page. */
  linkedBases: Set<string>;
  warned: Set<string>;
  broken: Set<string>;
}

/** A page, ready for a writer. */
export interface Page {
  address: Address;
  title: string;
  blocks: pandoc.Block[];
  /** With what the blocks need in the page's header. */
  meta?: pandoc.Meta;
  /** Its place in the navigation. */
  entry?: Entry;
}

export function checkFolders({ vault, output }: Options): void {
  if (!isFolder(vault)) throw new FilterError(`There is no folder ${vault}.`);
  if (isInside(realFolder(vault) ?? vault, (isFolder(output) ? realFolder(output) : undefined) ?? output)) {
    throw new FilterError(`The site cannot be written to ${output}, which holds the vault.`);
  }
}

export function startPublication(options: Options): Publication {
  const vault = indexVault(options);
  const notes = allFiles(vault).filter((file) => isNote(file) && isPublished(vault, file));
  if (notes.length === 0) warn(`No note of ${options.vault} is published.`);
  const contents = contentsOf(vault, notes, options.title ?? fileNameOf(options.vault));
  const addresses = new Addresses(vault, options, notes);
  for (const folder of contents.folders.keys()) addresses.ofFolder(folder || "/");
  for (const tag of ["", ...contents.tags.keys()]) addresses.ofTag(tag);
  backlinksOf(vault, "");
  const output = new Output(options.output);
  const linkedBases = new Set<string>();
  const { isQuarto } = options;
  const settings: Settings = {
    vault,
    baseUrl: isQuarto ? undefined : options.baseUrl,
    site: { folder: options.output, published: new Map(), copiesOnly: isQuarto, claim: (file) => output.claim(file) },
    unresolvedLinks: "text",
    noteSyntax: "obsidian",
    isObsidianPage: true,
    website: {
      isQuarto,
      urlOf: (file) => {
        if (!isNote(file)) linkedBases.add(file);
        return addresses.ofFile(file).url;
      },
      tagUrl: (tag) => (contents.tags.has(tagKey(tag)) ? addresses.ofTag(tagKey(tag)).url : undefined),
      renderCallout: isQuarto ? calloutSource : undefined,
    },
  };
  return { options, settings, contents, addresses, output, linkedBases, warned: new Set(), broken: new Set() };
}

function indexVault(options: Options): Vault {
  const excluded = options.exclude.map((glob) => globPattern(glob.normalize("NFC"), false, "i"));
  const vault = openVault(options.vault, [options.output], options.publish, excluded);
  // A site that was once written into the vault may hold notes that are private by now.
  const sites = [...new Set(allFiles(vault).map(folderOf))].filter(
    (folder) => folder !== "" && isFile(`${pathOf(vault, folder)}/${MANIFEST}`),
  );
  vault.outputFolders.push(...sites);
  vault.files = allFiles(vault).filter((file) => !sites.some((site) => file.startsWith(`${site}/`)));
  excluded.forEach((pattern, index) => {
    if (!allFiles(vault).some((file) => pattern.test(file.normalize("NFC"))))
      warn(`--exclude ${options.exclude[index]} matches no file of the vault.`);
  });
  return vault;
}
