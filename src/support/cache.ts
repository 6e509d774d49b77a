import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { compilerFingerprint, digest } from "./fingerprint.js";
import { installationRoot } from "./installation.js";

const generationsKept = 6;
const digestLength = 40;
const generationName = /^[0-9a-f]{40}$/;

// Taken as the compiler is loaded, if possible, so that a later edit of its files is not credited with its output.
let compiler = process.env.TSFILTER_CACHE ? compilerFingerprint() : undefined;

/** Turns the cache on for a command, in the usual place of npm's tools, unless TSFILTER_CACHE is set or empty. */
export function useDefaultCache(): void {
  const parent = path.dirname(installationRoot);
  const modules = path.basename(parent) === "node_modules" ? parent : path.join(installationRoot, "node_modules");
  process.env.TSFILTER_CACHE ??= path.join(modules, ".cache", "tsfilter");
}

/** Plain data that the compiler made, kept in the folder that TSFILTER_CACHE names for other processes and runs. */
export interface CacheEntry<T> {
  read(): T | undefined;
  write(value: T): void;
}

/** `key` must give all that the value depends on besides the compiler. Without TSFILTER_CACHE there is no entry. */
export function cacheEntry<T>(key: () => readonly string[]): CacheEntry<T> | undefined {
  if (!process.env.TSFILTER_CACHE) return undefined;
  // One folder for each state of the compiler, so that what an older one made can be removed as a whole.
  const generation = path.resolve(process.env.TSFILTER_CACHE, (compiler ??= compilerFingerprint()));
  const file = path.join(generation, digest(key()));
  return {
    read: () => unlessItFails(() => unpack<T>(fs.readFileSync(file))),
    write: (value) =>
      unlessItFails(() => {
        if (fs.mkdirSync(generation, { recursive: true }) !== undefined) removeOldGenerations(path.dirname(generation));
        // Another process must never see half of an entry.
        const draft = `${file}.${crypto.randomUUID()}`;
        fs.writeFileSync(draft, pack(value));
        fs.renameSync(draft, file);
      }),
  };
}

/** The stored value, or else the computed one, which is stored if `isWorthKeeping` agrees. */
export function cached<T>(
  key: () => readonly string[],
  compute: () => T,
  isWorthKeeping: (value: T) => boolean = () => true,
): T {
  const entry = cacheEntry<T>(key);
  const stored = entry?.read();
  if (stored !== undefined) return stored;
  const value = compute();
  if (isWorthKeeping(value)) entry?.write(value);
  return value;
}

/** The checksum comes first, because a damaged byte inside a string would still deserialize. */
function pack(value: unknown): Buffer {
  const bytes = v8.serialize(value);
  return Buffer.concat([Buffer.from(digest([bytes])), bytes]);
}

function unpack<T>(packed: Buffer): T | undefined {
  const bytes = packed.subarray(digestLength);
  return packed.toString("latin1", 0, digestLength) === digest([bytes]) ? (v8.deserialize(bytes) as T) : undefined;
}

function removeOldGenerations(folder: string): void {
  const generations = fs
    .readdirSync(folder)
    .filter((name) => generationName.test(name))
    .map((name) => path.join(folder, name))
    .sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const old of generations.slice(generationsKept)) fs.rmSync(old, { recursive: true, force: true });
}

/** A cache that is damaged, full or read-only costs time and nothing else. */
function unlessItFails<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
