import { describeFailure, FilterError } from "../errors/filter-error";
import { scaffoldOf } from "./custom-nodes";
import { kindOf, type AstNode } from "./kinds";

// Pandoc 2.17 has no JSON module. Every version can read and write a whole document, so a part travels inside one.

/**
 * Writes a document, its metadata, an element or a list in pandoc's JSON format.
 *
 * @example
 * toJson(pandoc.Str("hi")); // {"t":"Str","c":"hi"}
 */
export function toJson(node: AstNode): string {
  const kind = kindOf(node);
  if (kind === "Pandoc") return writeJson(node as pandoc.Pandoc, "^.*}");
  if (kind === "Meta") return writeJson(pandoc.Pandoc([], node as pandoc.Meta), '"meta":(.*),"blocks":%[%]}');
  const content = scaffoldOf(node) ?? node;
  const list =
    kind === "Block" || kind === "Blocks"
      ? writeJson(pandoc.Pandoc(content as pandoc.Block[]), '"blocks":(.*)}')
      : writeJson(pandoc.Pandoc([pandoc.Plain(content as pandoc.Inline[])]), '"c":(.*)}%]}');
  return kind === "Block" || kind === "Inline" ? string.sub(list, 2, -2) : list;
}

function writeJson(doc: pandoc.Pandoc, partPattern: string): string {
  return string.match(pandoc.write(doc, "json"), partPattern)[0];
}

/**
 * Reads what `toJson` writes: a document, metadata, an element or a list. The type argument says which you expect.
 *
 * @example
 * const doc = fromJson(readText("chapter.json"));
 * const word = fromJson<pandoc.Str>('{"t":"Str","c":"hi"}');
 */
export function fromJson<T extends AstNode = pandoc.Pandoc>(json: string): T {
  const [isDocument, doc] = pcall(() => pandoc.read(json, "json"));
  const node = isDocument ? doc : readPart(json);
  if (node === undefined) throw new FilterError(`This is not pandoc's JSON format: ${describeFailure(doc)}`);
  return node as T;
}

function readPart(json: string): AstNode | undefined {
  const [opener] = string.match(json, "^%s*([[{])");
  if (opener === undefined) return undefined;
  const list = opener === "[" ? json : `[${json}]`;
  const elements =
    readInDocument("{}", list)?.blocks ??
    (readInDocument("{}", `[{"t":"Plain","c":${list}}]`)?.blocks[0] as pandoc.Plain | undefined)?.content;
  if (opener === "[") return elements;
  return elements?.length === 1 ? elements[0] : readInDocument(json, "[]")?.meta;
}

function readInDocument(meta: string, blocks: string): pandoc.Pandoc | undefined {
  const version = writeJson(pandoc.Pandoc([]), "%b[]");
  const json = `{"pandoc-api-version":${version},"meta":${meta},"blocks":${blocks}}`;
  const [succeeded, doc] = pcall(() => pandoc.read(json, "json"));
  return succeeded ? doc : undefined;
}
