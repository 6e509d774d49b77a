import { absolutePath, decodeText, FilterError, runShell, setCodeText } from "tsfilter";
import { isBinary, isInMarkdown } from "../_shared/child";
import { includeText } from "../_shared/include";
import { workingFolder } from "../_shared/paths";
import { blaming, type Source } from "../_shared/source";
import { trimmed } from "../_shared/text";
import { attempt } from "../_shared/attempt";
import { listedPath, readListing } from "../include-code/listing";
import { presentListing, type ListingSettings } from "../include-code/present";
import { takeExecAttributes, type ExecAttributes } from "./attributes";
import { withCache, type Command } from "./cache";

const SUBJECT = "a block with exec";

/** Runs a block's command, and returns what stands in its place. */
export function pipeBlock(
  source: Source,
  code: pandoc.CodeBlock,
  line: string,
  settings: ListingSettings,
): pandoc.Block[] {
  const given = blaming(source, SUBJECT, () => takeExecAttributes(source, code));
  const path = listedPath(code);
  const listing = path === undefined ? undefined : readListing(source, code, path);
  const input = listing?.text ?? (code.text === "" ? "" : `${code.text}\n`);
  const command: Command = { line, input, folder: absolutePath(given["exec-dir"], workingFolder(source)) };
  const name = `the output of "${line}"`;
  const text = blaming(source, SUBJECT, () => {
    const execute = (): string => run(source, command, given);
    const bytes = given.cache ? withCache(source, command, given, execute) : execute();
    return isBinary(given.output) ? bytes : decodeText(bytes, `The output of "${line}"`);
  });
  if (given.output !== undefined) {
    const format = given.output === "markdown" && isInMarkdown(source) ? source.inclusion?.format : given.output;
    const content = blaming(source, SUBJECT, () => includeText(source, text, name, format));
    return code.identifier === "" ? [content] : [pandoc.Div([], pandoc.Attr(code.identifier)), content];
  }
  if (listing !== undefined) return presentListing(source, code, { ...listing, text }, settings);
  setCodeText(code, text);
  return [code];
}

function run(source: Source, { line, input, folder }: Command, given: ExecAttributes): string {
  if (trimmed(line) === "") throw new FilterError("The command is empty.");
  source.job.cache.clear();
  const { status, output, errors } = runShell(line, {
    input,
    folder,
    timeout: given.timeout,
    mergeErrors: given.stderr,
  });
  // A shell reports a signal as 128 more than its number.
  if (given.status === (status < 0 ? 128 - status : status)) return output;
  const outcome =
    status < 0 ? `was ended by signal ${-status}` : status === 0 ? "succeeded" : `failed with exit status ${status}`;
  const expected = given.status === 0 ? "" : `, but the block expects status ${given.status}`;
  throw new FilterError(
    `The command "${line}" ${outcome}${expected}.${describeErrors(given.stderr ? output : errors)}`,
  );
}

function describeErrors(errors: string): string {
  const text = attempt(() => trimmed(decodeText(errors, "stderr")));
  if (text === undefined) return " What it wrote to stderr is not text.";
  return text === "" ? " It wrote nothing to stderr." : ` Its stderr:\n${text}`;
}
