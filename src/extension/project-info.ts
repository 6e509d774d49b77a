import path from "node:path";
import type { PackageInfo } from "../compiler/index.js";
import { isMapping, type Mapping } from "./package-json.js";

/** What the header of each Lua file says. The manifest wins over package.json. */
export function packageInfo(manifest: Mapping, packageJson: Mapping): PackageInfo {
  const field = (key: string): string | undefined => textOf(manifest[key]) ?? textOf(packageJson[key]);
  return {
    license: field("license"),
    author: field("author"),
    version: field("version"),
    description: field("description"),
  };
}

/** package.json may give an author as `{ name }` and, in its older form, a licence as `{ type }`. */
export function textOf(value: unknown): string | undefined {
  if (isMapping(value)) return textOf(value.name ?? value.type);
  return typeof value === "string" && value.trim() !== "" ? value.trim() : undefined;
}

/** The name under _extensions/, which writers list under `filters:`. */
export function extensionName(root: string, manifest: Mapping, packageJson: Mapping): string {
  const unscoped = textOf(packageJson.name)?.replace(/^@[^/]*\//, "");
  return textOf(manifest.name) ?? toPackageName(unscoped ?? path.basename(root));
}

/** The nearest name that suits npm, Quarto and every file system: "Café Notes" gives cafe-notes. */
function toPackageName(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/[^a-z0-9._-]+/g, "-").replace(/^[._-]+|[.-]+$/g, "") || "extension";
}
