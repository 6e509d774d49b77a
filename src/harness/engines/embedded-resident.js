// The embedded pandoc as a process that serves one run after another: `node embedded-resident.js pandoc.wasm`.
// A request names a folder, which holds the run's stdin and gets its stdout and stderr.
import fs from "node:fs";
import path from "node:path";
import { makeReusable, snapshot } from "./embedded-reuse.js";
import { createSystem, giveUp, instantiate } from "./embedded-wasi.js";

/** @typedef {{ args: string[], cwd: string, env: NodeJS.ProcessEnv, folder: string }} Request */
/** @typedef {{ status: number, isSpent: boolean }} Reply */

const [binary = ""] = process.argv.slice(2);
/** Each run leaves 13 MB or more behind. */
const memoryLimit = 512 * 2 ** 20;
const mostDescriptors = 256;

/** @type {import("node:wasi").WASI} */
let system;
/** @type {{ instance: any, reset: () => void } | undefined} */
let pandoc;

/** @type {(request: Request) => Reply} */
function serve({ args, cwd, env, folder }) {
  const open = (/** @type {string} */ name, flags = "a") => fs.openSync(path.join(folder, name), flags);
  const streams = { stdin: open("stdin", "r"), stdout: open("stdout"), stderr: open("stderr") };
  try {
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, env);
    process.chdir(cwd);
    system = createSystem(args, streams);
    const { instance, reset } = (pandoc ??= load());
    reset();
    const status = system.start(instance);
    // As the end of a process would, let go of every file and of the folder.
    for (let descriptor = 0; descriptor < mostDescriptors; descriptor++) system.wasiImport.fd_close(descriptor);
    process.chdir(path.dirname(binary));
    return { status, isSpent: instance.exports.memory.buffer.byteLength > memoryLimit };
  } catch (error) {
    return giveUp(error, streams.stderr);
  }
}

function load() {
  const instance = instantiate(makeReusable(fs.readFileSync(binary)), () => system);
  return { instance, reset: snapshot(instance.exports) };
}

process.on("message", (request) => process.send?.(serve(/** @type {Request} */ (request))));
