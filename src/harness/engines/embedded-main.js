// The embedded pandoc's process: `node embedded-main.js pandoc.wasm ARGS…`.
// It is JavaScript so that Node can start it from the sources as well as from the compiled package.
import fs from "node:fs";
import { createSystem, giveUp, instantiate } from "./embedded-wasi.js";

const [binary = "", ...args] = process.argv.slice(2);
const system = createSystem(args, { stdin: 0, stdout: 1, stderr: 2 });
try {
  process.exit(system.start(instantiate(fs.readFileSync(binary), () => system)));
} catch (error) {
  giveUp(error, 2);
}
