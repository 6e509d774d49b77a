import { isNote, percentDecoded, withoutExtension } from "../text/names";
import { textsOf } from "../text/yaml";
import { allFiles } from "../vault/listing";
import { propertiesOf } from "../vault/notes";
import type { Vault } from "../vault/vault";

/** A path as it appears on the site: each run of spaces and hyphens is one hyphen. */
export function hyphenated(path: string): string {
  return path.replace(/[ -]+/g, "-");
}

export function hashOf(text: string): string {
  return pandoc.utils.sha1(text).slice(0, 8);
}

export function withSuffix(file: string, suffix: string, separator = "-"): string {
  const stem = withoutExtension(file);
  return `${stem}${separator}${suffix}${file.slice(stem.length)}`;
}

/**
 * A file's path on the site. Of "a b.png" and "a-b.png", the one that is spelt as the path is gets it, or else the
 * first, and any other has a hash added. The vault's names alone decide, so runs in parallel agree.
 */
export function distinctPath(vault: Vault, file: string): string {
  const path = hyphenated(file);
  if (path === file) return path;
  if (vault.addressOwners === undefined) {
    vault.addressOwners = new Map();
    for (const each of allFiles(vault)) {
      const wanted = hyphenated(each);
      if (wanted === each || !vault.addressOwners.has(addressOf(wanted)))
        vault.addressOwners.set(addressOf(wanted), each);
    }
  }
  return (vault.addressOwners.get(addressOf(path)) ?? file) === file ? path : withSuffix(path, hashOf(file));
}

function addressOf(path: string): string {
  return isNote(path) ? `${withoutExtension(path)}/` : path;
}

export function permalinkOf(vault: Vault, note: string): string | undefined {
  const [permalink = ""] = textsOf(propertiesOf(vault, note).get("permalink"));
  return permalink.trim() === "" ? undefined : percentDecoded(permalink.trim());
}

/** The path of a note's page, from the site's root. */
export function noteAddress(vault: Vault, note: string): string {
  return permalinkOf(vault, note) ?? addressOf(distinctPath(vault, note));
}
