import { warn } from "tsfilter";
import { distinctPath, hashOf, hyphenated, noteAddress, permalinkOf } from "../links/addresses";
import { underBase } from "../links/urls";
import { nameKey, withoutExtension } from "../text/names";
import { cached, type Vault } from "../vault/vault";
import type { Options } from "./options";

/** Where a page is written, and how it is linked to. */
export interface Address {
  file: string;
  url: string;
}

/** Gives each page an address that no other has, even on a file system that ignores case. The first to ask gets it. */
export class Addresses {
  private readonly byPage = new Map<string, Address>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly vault: Vault,
    private readonly options: Options,
    notes: string[],
  ) {
    for (const note of notes) {
      const permalink = permalinkOf(vault, note);
      if (permalink === undefined) continue;
      if (!this.taken.has(nameKey(this.addressFor(permalink).file))) this.ofFile(note);
      else {
        warn(`${note} has the permalink of another note, so its page is named for its path.`);
        this.assign(note, `${withoutExtension(distinctPath(vault, note))}/`);
      }
    }
    for (const note of notes) this.ofFile(note);
  }

  /** For a note or a base. */
  ofFile(file: string): Address {
    return (
      this.byPage.get(file) ??
      this.assign(file, file.endsWith(".base") ? `${hyphenated(file)}/` : noteAddress(this.vault, file))
    );
  }

  /** The folder "" has the home page, and "/" the list of what is at the vault's root. */
  ofFolder(folder: string): Address {
    return folder === ""
      ? this.addressFor("/")
      : this.assign(`${folder}/`, folder === "/" ? "contents/" : `${hyphenated(folder)}/`);
  }

  /** The tag "" has the page that lists all tags. */
  ofTag(key: string): Address {
    return this.assign(`/#${key}`, `tags/${key}/`);
  }

  private assign(page: string, wanted: string): Address {
    return cached(this.byPage, page, () => {
      let address = this.addressFor(wanted);
      if (this.taken.has(nameKey(address.file)))
        address = this.addressFor(`${wanted.replace(/\/+$/, "")}-${hashOf(page)}/`);
      this.taken.add(nameKey(address.file));
      return address;
    });
  }

  /** A permalink may say anything, so it is kept from leading out of the site. */
  private addressFor(wanted: string): Address {
    const segments = wanted.split(/[/\\]/).filter((segment) => !/^\.{0,2}$/.test(segment));
    const isFile = /\.html?$/.test(wanted);
    if (this.options.isQuarto) {
      // Quarto passes over names that start with "_" or ".", and reads a meaning into some characters.
      const names = segments.map((segment) => segment.replace(/^[_.]|[#?%*:"<>|[\]{}() ]/g, "-"));
      const file = isFile ? `${withoutExtension(names.join("/"))}.qmd` : [...names, "index.qmd"].join("/");
      return { file, url: underBase(undefined, file) };
    }
    const path = segments.join("/");
    const url = underBase(this.options.baseUrl, wanted.endsWith("/") ? `${path}/` : path);
    return { file: isFile ? path : [...segments, "index.html"].join("/"), url };
  }
}
