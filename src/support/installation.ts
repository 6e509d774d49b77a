import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the running tsfilter package. This file lies two levels below it, compiled or not. */
export const installationRoot = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..", "..");

/** A path inside the running installation, with the forward slashes that TypeScript uses. */
export function installedPath(...parts: string[]): string {
  return toPosix(path.join(installationRoot, ...parts));
}

export function toPosix(file: string): string {
  return file.split(path.sep).join("/");
}
