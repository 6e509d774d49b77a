import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { digest } from "../support/fingerprint.js";
import { installedPath, toPosix } from "../support/installation.js";
import type { Module } from "./linking/unit.js";
import { describeOptions } from "./settings.js";
import type ts from "./typescript.js";

// Lowering what an entry links of the runtime and the kit would be most of a cold build, so the npm package holds both
// lowered already.

const folder = installedPath("dist", "library");
const sourceFolder = installedPath("src");
const placeholder = "<src>";

/** Changes with the compiler and the library, and not with where they are installed. */
function currentStamp(): string {
  const library = ["runtime", "kit", "types"].map((name) => installedPath("src", name));
  return digest(
    [fileURLToPath(new URL(".", import.meta.url)), ...library].flatMap((cwd) =>
      globSync("**/*.{js,ts}", { cwd })
        .sort()
        .map((file) => fs.readFileSync(path.join(cwd, file))),
    ),
  );
}

export class PreloweredLibrary {
  private isCurrent?: boolean;
  private options?: string;

  /** `options` are those with which the modules were lowered. */
  write(modules: Map<string, Module>, options: ts.CompilerOptions): void {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    for (const [source, { units }] of modules) {
      const text = JSON.stringify(units.map((unit) => ({ ...unit, file: unit.file && "" })));
      fs.writeFileSync(this.fileOf(source), text.replaceAll(encodeURIComponent(sourceFolder), placeholder));
    }
    fs.writeFileSync(path.join(folder, "options"), describeOptions(options));
    fs.writeFileSync(path.join(folder, "stamp"), currentStamp());
  }

  /** A stored module, if this very compiler made it from this very library, and with `options` if they are given. */
  read(source: string, options?: ts.CompilerOptions): Module | undefined {
    const stored = (name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
    this.isCurrent ??= fs.existsSync(path.join(folder, "stamp")) && stored("stamp") === currentStamp();
    if (!this.isCurrent || !fs.existsSync(this.fileOf(source))) return undefined;
    if (options && (this.options ??= stored("options")) !== describeOptions(options)) return undefined;
    const text = fs.readFileSync(this.fileOf(source), "utf8").replaceAll(placeholder, encodeURIComponent(sourceFolder));
    const units = JSON.parse(text) as Module["units"];
    return { units: units.map((unit) => ({ ...unit, file: unit.file === undefined ? undefined : source })) };
  }

  private fileOf(source: string): string {
    return path.join(folder, `${toPosix(path.relative(sourceFolder, source)).replaceAll("/", ".")}.json`);
  }
}
