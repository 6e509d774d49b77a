// The embedded pandoc's process: `node embedded-main.js pandoc.wasm ARGS…`.
// It is JavaScript so that Node can start it from the sources as well as from the compiled package.
import fs from "node:fs";
import os from "node:os";
import { WASI } from "node:wasi";
import { describeGuest } from "./embedded-paths.js";

const [binary = "", ...args] = process.argv.slice(2);
const host = { platform: process.platform, cwd: process.cwd(), temporary: os.tmpdir(), args, env: process.env };
const guest = describeGuest(host);
const wasi = new WASI({ version: "preview1", returnOnExit: true, ...guest, args: ["pandoc", ...guest.args] });

// Called straight from WebAssembly, these take V8's fast path, where a garbage collection crashes some Node releases.
const systemCalls = Object.fromEntries(
  Object.entries(wasi.wasiImport).map(([name, call]) => [
    name,
    (/** @type {unknown[]} */ ...values) => call(...values),
  ]),
);

const { Instance, Module } = Reflect.get(globalThis, "WebAssembly");
try {
  process.exit(wasi.start(new Instance(new Module(fs.readFileSync(binary)), { wasi_snapshot_preview1: systemCalls })));
} catch (error) {
  fs.writeSync(2, `The embedded pandoc stopped (${String(error)}). A native pandoc may succeed.\n`);
  process.exit(1);
}
