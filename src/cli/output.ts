import picocolors from "picocolors";
import { isExplained } from "../support/user-error.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Colours for one stream: none under NO_COLOR or in a pipe, unless FORCE_COLOR asks for them. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return picocolors.createColors(false);
  if (FORCE_COLOR) return picocolors.createColors(FORCE_COLOR !== "0" && FORCE_COLOR !== "false");
  return picocolors.createColors(stream.isTTY === true && TERM !== "dumb");
}

/** Prints an error on stderr. Only a fault of tsfilter's own gets a stack trace. */
export function printFailure(error: unknown): void {
  const label = colorsFor(process.stderr).red("tsfilter:");
  if (isExplained(error)) console.error(label, error.message);
  else console.error(label, "internal error; please report it with this trace.\n", error);
}

/** Lets `tsfilter … | head` end without a trace once the reader has gone. */
export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") process.exit();
      if (stream === process.stdout) printFailure(error);
      process.exit(1);
    });
  }
}
