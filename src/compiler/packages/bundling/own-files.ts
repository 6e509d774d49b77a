import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { UserError } from "../../../support/user-error.js";
import { entryName } from "./bundle.js";

/** The author's own among the bundler's files. */
export function ownFiles(files: Iterable<string>, folder: string): string[] {
  return [...files]
    .filter((file) => file !== entryName && !/node_modules\/|^\(disabled\)/.test(file))
    .map((file) => path.resolve(folder, file));
}

/** The bundler reads every file as UTF-8, and would lose the accents of another encoding in silence. */
export function requireUtf8(files: string[]): void {
  const other = files.find((file) => fs.existsSync(file) && !isUtf8(fs.readFileSync(file)));
  if (other !== undefined) throw new UserError(`${other}: is not UTF-8, which the bundler needs; save it as UTF-8`);
}
