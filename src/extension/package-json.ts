import fs from "node:fs";
import path from "node:path";
import { readTextFile } from "../support/files.js";
import { hosts, type Host } from "../support/host.js";
import { installationRoot } from "../support/installation.js";
import { UserError } from "../support/user-error.js";

export type Mapping = Record<string, unknown>;

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields of a folder's package.json; none if it has no such file. */
export function readPackageJson(folder: string): Mapping {
  const file = path.join(folder, "package.json");
  if (!fs.existsSync(file)) return {};
  const text = readTextFile(file);
  let fields: unknown;
  try {
    fields = JSON.parse(text);
  } catch (error) {
    throw new UserError(`${file}: is not valid JSON: ${(error as SyntaxError).message}`);
  }
  if (!isMapping(fields)) throw new UserError(`${file}: must hold a JSON object`);
  return fields;
}

/** The `host` under `tsfilter` in a folder's package.json. */
export function projectHost(folder: string): Host {
  const { tsfilter: settings = {} } = readPackageJson(folder);
  const refuse = (cause: string): never => {
    throw new UserError(`${path.join(folder, "package.json")}: ${cause}`);
  };
  if (!isMapping(settings)) return refuse('"tsfilter" must be an object, such as { "host": "quarto" }');
  const { host = "any" } = settings;
  const known = hosts.find((name) => name === host);
  return (
    known ??
    refuse(`"tsfilter.host" must be ${hosts.map((name) => `"${name}"`).join(" or ")}, not ${JSON.stringify(host)}`)
  );
}

/** The version of the running tsfilter. */
export function installedVersion(): string {
  return String(readPackageJson(installationRoot).version);
}
