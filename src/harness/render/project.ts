import fs from "node:fs";
import path from "node:path";

export function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The nearest folder, from `folder` upwards, that has a manifest or a package.json. */
export function findProjectRoot(folder: string): string | undefined {
  if (["_extension.yml", "package.json"].some((name) => isFile(path.join(folder, name)))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findProjectRoot(parent);
}

/** A project's entry points by name. */
export function entriesOf(root: string, kind: "filters" | "shortcodes"): Map<string, string> {
  const folder = path.join(root, "src", kind);
  const names = fs.existsSync(folder)
    ? fs.readdirSync(folder).filter((name) => !/^_|^index\.ts$|\.d\.ts$/.test(name))
    : [];
  const entries = names.map((name): [string, string] =>
    name.endsWith(".ts") ? [name.slice(0, -3), path.join(folder, name)] : [name, path.join(folder, name, "index.ts")],
  );
  return new Map(entries.filter(([, file]) => isFile(file)));
}
