import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeText, describeFileError } from "../../support/files.js";
import { UserError } from "../../support/user-error.js";
import { findPandoc } from "../engines/discover.js";
import type { Engine } from "../engines/engine.js";
import { runEngine } from "../engines/process.js";
import { interruptibly } from "../interruption.js";
import { createLuaCache } from "../render/lua-cache.js";
import { luaFileFor } from "../render/lua-file.js";
import { asOperand, readerOf } from "../render/with-pandoc.js";
import { withTemporaryFolder, writeInto } from "../temporary-folder.js";
import type { Document } from "./ast.js";

export interface DocumentReader {
  /** Parses the document and runs the filters on it, which see `to` as their FORMAT. */
  read(filters?: readonly string[], to?: string): Promise<Document>;
  /** Runs pandoc on other input. */
  convert(input: string, args: readonly string[]): Promise<string>;
}

export interface ReadOptions {
  from?: string;
  /** `KEY=VALUE`, as for pandoc's -M. */
  metadata?: readonly string[];
  onWarning(text: string): void;
}

/** Lends `work` a reader of one file, or of stdin for `-`. */
export async function withDocument<Result>(
  file: string,
  options: ReadOptions,
  work: (reader: DocumentReader) => Promise<Result>,
): Promise<Result> {
  const pandoc = findPandoc();
  const bytes = await readBytes(file);
  return interruptibly((signal) =>
    withTemporaryFolder((scratch) => work(createReader({ file, bytes, pandoc, scratch, signal }, options))),
  );
}

interface Reading {
  file: string;
  bytes: Buffer;
  pandoc: Engine;
  scratch: string;
  signal: AbortSignal;
}

function createReader({ file, bytes, pandoc, scratch, signal }: Reading, options: ReadOptions): DocumentReader {
  const name = file === "-" ? "stdin" : file;
  const cache = createLuaCache();
  const printed = new Set<string>();
  const run = async (args: readonly string[], input?: string | Buffer): Promise<string> => {
    const { status, stdout, stderr } = await runEngine(pandoc, args, { input, signal });
    if (status !== 0) throw new UserError(`${name}: ${stderr.trim() || `pandoc ended with status ${status}`}`);
    if (stderr !== "" && !printed.has(stderr)) options.onWarning(stderr);
    printed.add(stderr);
    return stdout.toString();
  };

  const from = options.from ?? readerOf(file);
  const input = isReadableByPandoc(bytes) ? bytes : decodeText(bytes, name);
  const common = [...(from ? [`--from=${from}`] : []), ...(options.metadata ?? []).map((pair) => `--metadata=${pair}`)];
  // A recoded copy no longer lies beside what it includes; the resource path leads there.
  const recoded = (): string[] => [
    `--resource-path=${path.dirname(file)}`,
    writeInto(path.join(scratch, "input"), path.basename(file), input),
  ];
  const source = file === "-" ? [] : input === bytes ? [asOperand(file)] : recoded();

  const read = async (filters: readonly string[] = [], to = "json"): Promise<Document> => {
    const json = path.join(scratch, "document.json");
    const all = to === "json" ? filters : [...filters, writeInto(scratch, "save-json.ts", savingFilter(json))];
    const args = [...common, `--to=${to}`, `--output=${to === "json" ? json : path.join(scratch, "unused")}`];
    for (const [index, filter] of all.entries()) {
      args.push(`--lua-filter=${await luaFileFor(filter, path.join(scratch, String(index)), cache)}`);
    }
    await run([...args, ...source], file === "-" ? input : undefined);
    return JSON.parse(fs.readFileSync(json, "utf8")) as Document;
  };
  return { read, convert: (text, args) => run(args, text) };
}

async function readBytes(file: string): Promise<Buffer> {
  try {
    return file === "-" ? await buffer(process.stdin) : fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`${file}: cannot be read: ${describeFileError(error)}`);
  }
}

/** UTF-8 with LF or CRLF line ends, or a zip such as a docx. */
function isReadableByPandoc(bytes: Buffer): boolean {
  const isZip = bytes.subarray(0, 4).equals(Buffer.from("PK\x03\x04"));
  return isZip || (isUtf8(bytes) && !bytes.includes(0) && (bytes.includes("\n") || !bytes.includes("\r")));
}

/** pandoc tells filters the output format, so the tree for any format but JSON must be taken by a last filter. */
function savingFilter(json: string): string {
  return `export default {
  Pandoc: (doc: pandoc.Pandoc): void => {
    const [file] = io.open(pandoc.path.join([pandoc.path.directory(PANDOC_SCRIPT_FILE!), "..", ${JSON.stringify(path.basename(json))}]), "wb");
    file!.write(pandoc.write(doc, "json"));
    file!.close();
  },
};
`;
}
