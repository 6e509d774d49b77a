import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { digest } from "../support/fingerprint.js";
import { installedPath, toPosix } from "../support/installation.js";
import type { Module } from "./linking/unit.js";

// An entry with packages links hundreds of the runtime's files, so the npm package holds them lowered already.

const folder = installedPath("dist", "runtime");
const stampFile = path.join(folder, "stamp");
const runtimeFolder = installedPath("src", "runtime");
const placeholder = "<runtime>";

/** Changes with the compiler and the runtime, and not with where they are installed. */
function currentStamp(): string {
  const places = [fileURLToPath(new URL(".", import.meta.url)), runtimeFolder];
  return digest(
    places.flatMap((cwd) =>
      globSync("**/*.{js,ts}", { cwd })
        .sort()
        .map((file) => fs.readFileSync(path.join(cwd, file))),
    ),
  );
}

function storedFile(source: string): string {
  return path.join(folder, `${toPosix(path.relative(runtimeFolder, source)).replaceAll("/", ".")}.json`);
}

export function storeLowered(modules: Map<string, Module>): void {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const [source, { units }] of modules) {
    const text = JSON.stringify(units.map((unit) => ({ ...unit, file: unit.file && "" })));
    fs.writeFileSync(storedFile(source), text.replaceAll(encodeURIComponent(runtimeFolder), placeholder));
  }
  fs.writeFileSync(stampFile, currentStamp());
}

/** Gives a reader of the stored modules, if they were made from this very compiler and runtime. */
export function openLowered(): ((source: string) => Module) | undefined {
  if (!fs.existsSync(stampFile) || fs.readFileSync(stampFile, "utf8") !== currentStamp()) return undefined;
  return (source) => {
    const text = fs.readFileSync(storedFile(source), "utf8").replaceAll(placeholder, encodeURIComponent(runtimeFolder));
    return {
      units: (JSON.parse(text) as Module["units"]).map((unit) => ({
        ...unit,
        file: unit.file === undefined ? undefined : source,
      })),
    };
  };
}
