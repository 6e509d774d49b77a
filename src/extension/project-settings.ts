import path from "node:path";
import { hosts, type Host } from "../support/host.js";
import { UserError } from "../support/user-error.js";
import { isMapping, readPackageJson } from "./package-json.js";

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
