/** A mistake in what the user gave us. Its message is complete, so commands print it without a stack trace. */
export class UserError extends Error {
  override name = "UserError";
}
