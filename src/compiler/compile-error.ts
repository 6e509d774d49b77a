import path from "node:path";
import { codeFrameColumns } from "@babel/code-frame";
import { UserError } from "../support/user-error.js";
import ts from "./typescript.js";

/** Source that does not compile. The message has the place, the cause and a code frame of each problem. */
export class CompileError extends UserError {
  override name = "CompileError";

  constructor(readonly diagnostics: readonly ts.Diagnostic[]) {
    super(formatDiagnostics(diagnostics).join("\n\n"));
  }

  /** Leaves out the diagnostics, which reach the whole program: a test runner that copied them ran out of memory. */
  toJSON(): { name: string; message: string } {
    return { name: this.name, message: this.message };
  }
}

/** The place, the cause and a code frame of each problem, in the order of the source. */
export function formatDiagnostics(diagnostics: readonly ts.Diagnostic[]): string[] {
  return ts.sortAndDeduplicateDiagnostics(diagnostics).map(format);
}

function format({ file, start = 0, length = 0, category, code, source, messageText }: ts.Diagnostic): string {
  const severity = category === ts.DiagnosticCategory.Warning ? "warning" : "error";
  const message = `${severity}${source ? "" : ` TS${code}`}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  if (!file) return message;
  const place = (offset: number): { line: number; column: number } => {
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    return { line: line + 1, column: character + 1 };
  };
  const from = place(start);
  const to = place(start + length);
  const frame = codeFrameColumns(
    file.text,
    { start: from, end: to.line === from.line ? to : undefined },
    { linesAbove: 1, linesBelow: 1 },
  );
  return `${path.relative(".", file.fileName)}:${from.line}:${from.column} - ${message}\n\n${frame}`;
}
