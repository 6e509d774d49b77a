/** A mistake in what the user gave us. Its message is complete, so commands print it without a stack trace. */
export class UserError extends Error {
  override name = "UserError";
}

/** Whether the message says all. The operating system's refusals (permissions, a full disk) name their file and cause. */
export function isExplained(error: unknown): error is Error {
  return error instanceof UserError || (error instanceof Error && "syscall" in error);
}

/** Warnings go to stderr, since stdout may be the document or the Lua. */
export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`${warning}\n`);
}
