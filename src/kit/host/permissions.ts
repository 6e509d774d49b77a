import { FilterError } from "../errors/filter-error";

/** The kinds of code that a document can ask to have run. */
export type Permission = "exec" | "eval";

/**
 * Tells whether the environment variable `TSFILTER_ALLOW` lists a permission. Nothing in a document can grant one.
 *
 * @example
 * if (isAllowed("exec")) runShell(command);
 */
export function isAllowed(permission: Permission): boolean {
  for (const [word] of string.gmatch(os.getenv("TSFILTER_ALLOW") ?? "", "[^,%s]+")) {
    if (word === permission) return true;
  }
  return false;
}

/**
 * Throws a `FilterError` that says how to give the permission, unless it is given. `request` is what the document
 * asks for, and completes "The document asks to …".
 *
 * @example
 * requirePermission("exec", `run the command "${command}"`);
 */
export function requirePermission(permission: Permission, request: string): void {
  if (isAllowed(permission)) return;
  throw new FilterError(
    `The document asks to ${request}, which is not allowed. ` +
      `If you trust the document, set the environment variable TSFILTER_ALLOW=${permission}.`,
  );
}
