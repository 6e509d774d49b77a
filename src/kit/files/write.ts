import { describeFailure, FilterError } from "../errors/filter-error";
import { isWindows } from "../host/host";
import { describeProblem } from "./bytes";
import { isFile } from "./exists";
import { needsPandocToOpen, openFile, systemText } from "./open";
import { displayPath } from "./paths";

/**
 * Writes text or bytes to a file in an existing folder. A run that is cut short leaves the old file whole.
 *
 * @example
 * makeFolder("site");
 * writeFile("site/terms.txt", terms.join("\n"));
 */
export function writeFile(path: string, content: string): void {
  // A table's address differs between processes that write the same file at once.
  const draft = `${path}.${string.match(tostring({}), "%x+$")[0]}.tmp`;
  const problem = needsPandocToOpen(path) ? writeWithPandoc(draft, path, content) : writeWithLua(draft, path, content);
  if (problem === undefined) return;
  removeFile(draft);
  throw new FilterError(describeProblem("write", displayPath(path), problem));
}

function writeWithLua(draft: string, path: string, content: string): string | undefined {
  const [file, openProblem] = openFile(draft, "wb");
  if (file === undefined) return openProblem;
  const [written] = file.write(content);
  const closed: unknown = file.close();
  if (written === undefined || closed !== true) return "the disk did not take it";
  // Windows does not rename onto an existing file.
  if (isWindows()) removeFile(path);
  const [renamed, problem] = os.rename(systemText(draft), systemText(path));
  return renamed === undefined ? problem : undefined;
}

function writeWithPandoc(draft: string, path: string, content: string): string | undefined {
  const [isWritten, failure] = pcall(() => {
    pandoc.system.write_file(draft, content);
    pandoc.system.rename(draft, path);
  });
  return isWritten ? undefined : describeFailure(failure);
}

/**
 * Removes a file, and tells whether it could.
 *
 * @example
 * removeFile("site/terms.txt");
 */
export function removeFile(path: string): boolean {
  if (!isFile(path)) return false;
  return needsPandocToOpen(path) ? pcall(() => pandoc.system.remove(path))[0] : os.remove(systemText(path))[0] === true;
}
