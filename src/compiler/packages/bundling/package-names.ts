import path from "node:path";

/** The package that a bundled file belongs to, or else the file's own name. */
export function packageOf(file: string): string {
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? path.posix.basename(file);
}

/** The name by which errors know what a specifier imports. */
export function packageNamed(specifier: string): string {
  return packageOf(specifier.startsWith(".") ? specifier : `node_modules/${specifier}`);
}
