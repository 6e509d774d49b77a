import fs from "node:fs";
import path from "node:path";
import { readTextFile } from "../../../support/files.js";
import { dependOn } from "../../../support/inputs.js";
import { entryName, type Bundle } from "./bundle.js";
import { packageOf } from "./package-names.js";

/** The packages through which the entry reaches a file, as in "a → b". */
export function chainTo(file: string, { importers }: Bundle): string[] {
  if (file === entryName) return [];
  const chain = chainTo(importers.get(file) ?? entryName, { importers } as Bundle);
  return chain.at(-1) === packageOf(file) ? chain : [...chain, packageOf(file)];
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readTextFile(path.join(folder, "package.json"))) as Record<
    string,
    unknown
  >;
  const licence =
    typeof license === "string" ? license : ((license as { type?: string } | undefined)?.type ?? "no licence stated");
  const files = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)|-licen[cs]e/i.test(file.name));
  for (const { name: file } of files) dependOn("content", path.join(folder, file));
  const texts = files
    .map((file) => file.name)
    .sort()
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8").trim());
  return [`${String(name)} ${String(version)} (${licence})`, ...texts].join("\n\n");
}

/** A Lua comment with each bundled package's name, version and licence. */
export function licenceNotices({ sizes, folder }: Bundle): string[] {
  const folders = new Set(
    [...sizes.keys()].flatMap((file) => /^(?!\(disabled\)).*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders]
    .map((found) => path.resolve(folder, found))
    .filter((found) => fs.existsSync(path.join(found, "package.json")))
    .map(noticeOf);
  const lines = [...new Set(notices)]
    .sort()
    .flatMap((notice) => ["", ...`This file includes ${notice}`.split(/\r\n?|\n/)]);
  return lines.map((line) => `-- ${line}`.trimEnd());
}
