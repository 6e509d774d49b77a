import { readTextFile } from "../compiler/files.js";
import { installedPath } from "../compiler/installation.js";

interface InstalledPackage {
  version: string;
}

/** The package.json of the running tsfilter. */
export function installedPackage(): InstalledPackage {
  return JSON.parse(readTextFile(installedPath("package.json"))) as InstalledPackage;
}
