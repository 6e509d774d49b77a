import type { PackageImport } from "../../syntax/package-imports.js";
import type ts from "../../typescript.js";
import type { Bundle } from "./bundle.js";
import { chainTo } from "./notices.js";
import { placeOf } from "./problems.js";

/** An imported package or file with all that it imports, and its part of the bundle, from 0 to 1. */
export interface Share {
  name: string;
  importedAt: ts.Node;
  share: number;
}

export function sharesOf(bundle: Bundle, imports: PackageImport[]): Share[] {
  const bytesByName = new Map<string, number>();
  for (const [file, bytes] of bundle.sizes) {
    const [name] = chainTo(file, bundle);
    if (name !== undefined) bytesByName.set(name, (bytesByName.get(name) ?? 0) + bytes);
  }
  const total = [...bytesByName.values()].reduce((sum, bytes) => sum + bytes, 0);
  return [...bytesByName].map(([name, bytes]) => ({
    name,
    importedAt: placeOf([name], imports),
    share: bytes / total,
  }));
}
