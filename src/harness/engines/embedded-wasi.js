import fs from "node:fs";
import os from "node:os";
import { WASI } from "node:wasi";
import { describeGuest } from "./embedded-paths.js";

/** Node's types leave it out. */
export const WebAssembly = Reflect.get(globalThis, "WebAssembly");

/**
 * The system that one run of pandoc sees: this process's folder and environment, and three file descriptors.
 *
 * @param {string[]} args
 * @param {{ stdin: number, stdout: number, stderr: number }} streams
 */
export function createSystem(args, streams) {
  const host = { platform: process.platform, cwd: process.cwd(), temporary: os.tmpdir(), args, env: process.env };
  const guest = describeGuest(host);
  const system = new WASI({
    version: "preview1",
    returnOnExit: true,
    ...guest,
    args: ["pandoc", ...guest.args],
    ...streams,
  });
  explainListing(system.wasiImport, streams.stderr);
  return system;
}

const NOT_IMPLEMENTED = 52;

/**
 * On Windows, Node's WASI cannot list a folder, which pandoc would report without the cause.
 *
 * @param {WASI["wasiImport"]} calls
 * @param {number} stderr
 */
function explainListing(calls, stderr) {
  const list = calls.fd_readdir;
  let hasExplained = false;
  calls.fd_readdir = (/** @type {unknown[]} */ ...values) => {
    const code = list(...values);
    if (code === NOT_IMPLEMENTED && !hasExplained) {
      hasExplained = true;
      fs.writeSync(stderr, "The embedded pandoc cannot list a folder on Windows. Install pandoc or Quarto for that.\n");
    }
    return code;
  };
}

/**
 * @param {Uint8Array} binary
 * @param {() => WASI} currentSystem
 */
export function instantiate(binary, currentSystem) {
  // Called straight from WebAssembly, these take V8's fast path, where a garbage collection crashes some Node releases.
  const systemCalls = Object.keys(currentSystem().wasiImport).map((name) => [
    name,
    (/** @type {unknown[]} */ ...values) => currentSystem().wasiImport[name](...values),
  ]);
  const imports = { wasi_snapshot_preview1: Object.fromEntries(systemCalls) };
  return new WebAssembly.Instance(new WebAssembly.Module(binary), imports);
}

/**
 * @param {unknown} error
 * @param {number} stderr
 * @returns {never}
 */
export function giveUp(error, stderr) {
  fs.writeSync(stderr, `The embedded pandoc stopped (${String(error)}). A native pandoc may succeed.\n`);
  process.exit(1);
}
