import fs from "node:fs";
import path from "node:path";
import { decodeText } from "../support/files.js";
import { installationRoot, toPosix } from "../support/installation.js";
import { UserError } from "../support/user-error.js";
import { installedVersion, isMapping, type Mapping, readPackageJson } from "./package-json.js";

const scripts = { build: "tsfilter build", watch: "tsfilter build --watch", test: "tsfilter test" };
const dependencyKinds = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** The project's package.json with what it lacks added, in its own layout; undefined if it lacks nothing. */
export function completedPackageJson(root: string, name: string): string | undefined {
  const file = path.join(root, "package.json");
  const bytes = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  const before = readPackageJson(root);
  const section = (key: string): Mapping => {
    const value = before[key] ?? {};
    if (!isMapping(value)) throw new UserError(`${file}: "${key}" must be an object`);
    return value;
  };
  const isDependency = (dependency: string): boolean => dependencyKinds.some((kind) => dependency in section(kind));

  const basics = bytes === undefined ? { name, version: "0.1.0", private: true, type: "module" } : {};
  const after: Mapping = { ...(before.name === undefined && { name }), ...basics, ...before };
  const ownScripts = section("scripts");
  after.scripts = {
    ...ownScripts,
    ...scripts,
    ...ownScripts,
    ...(isPlaceholder(ownScripts.test) && { test: scripts.test }),
  };
  if (!isDependency("tsfilter")) {
    // Editors look for TypeScript at the top of node_modules, where a linked package does not put it.
    const typescript = isDependency("typescript") ? {} : { typescript: pinnedTypeScript() };
    after.devDependencies = { ...section("devDependencies"), tsfilter: runningTsfilter(), ...typescript };
  }
  if (JSON.stringify(after) === JSON.stringify(before)) return undefined;

  const indent = (bytes && /^[ \t]+(?=")/m.exec(decodeText(bytes, file))?.[0]) ?? "  ";
  return `${JSON.stringify(after, null, indent)}\n`.replaceAll("\n", bytes?.includes("\r") ? "\r\n" : "\n");
}

/** Whether a script is the one that `npm init` writes, which only fails. */
function isPlaceholder(script: unknown): boolean {
  return script === 'echo "Error: no test specified" && exit 1';
}

/** How npm gets the tsfilter that is running. A checkout may hold a version that no registry has. */
function runningTsfilter(): string {
  const isCheckout = !installationRoot.split(path.sep).includes("node_modules");
  return isCheckout ? `file:${toPosix(installationRoot)}` : `^${installedVersion()}`;
}

function pinnedTypeScript(): unknown {
  return (readPackageJson(installationRoot).dependencies as Mapping).typescript;
}
