import { UserError } from "../support/user-error.js";
import { CompileError } from "./compile-error.js";
import { unsupportedSyntax } from "./diagnostics.js";
import { LimitError, type Complaint } from "./linking/limits.js";
import { originOf } from "./origin.js";
import ts from "./typescript.js";

/** A compile error for code that is beyond Lua's limits, or that overflowed the compiler's stack. Other errors stay. */
export function explainedIfTooLarge(error: unknown, entries: string[], program: ts.Program | undefined): unknown {
  if (error instanceof LimitError) {
    const { file: name = "", line = 0, column = 0 } = error.place;
    const file = program?.getSourceFile(name);
    if (!file) return new UserError(`${name}: ${error.message}`);
    return errorAt(file, file.getPositionOfLineAndCharacter(line, column), error.complaint);
  }
  if (!isStackOverflow(error)) return error;
  if (!program)
    return new UserError(`${entries.join(", ")}: this code or an import is nested too deep to be read. Split it.`);
  const [deepest] = program
    .getSourceFiles()
    .filter((file) => originOf(file.fileName) === "author" && !file.isDeclarationFile)
    .map((file) => ({ file, ...deepestNode(file) }))
    .sort((a, b) => b.depth - a.depth);
  // In code that is less deep than this, the fault is the compiler's.
  if (!deepest || deepest.depth < 100) return error;
  const complaint: Complaint = ["Code that is chained or nested this deep", "Split it, or use a loop."];
  return errorAt(deepest.file, deepest.node.getStart(deepest.file), complaint);
}

function errorAt(file: ts.SourceFile, start: number, complaint: Complaint): CompileError {
  return new CompileError([{ ...unsupportedSyntax(file, ...complaint), start, length: 1 }]);
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** Goes level by level, since recursion has failed already. */
function deepestNode(root: ts.Node): { node: ts.Node; depth: number } {
  for (let level = [root], depth = 0; ; depth++) {
    const next: ts.Node[] = [];
    for (const node of level) ts.forEachChild(node, (child) => void next.push(child));
    if (next.length === 0) return { node: level[0] ?? root, depth };
    level = next;
  }
}
