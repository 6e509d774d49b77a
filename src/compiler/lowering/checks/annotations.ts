import { unsupportedSyntax } from "../../diagnostics.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

/** TSTL's annotations that give a declaration another name in Lua. Ignoring one would leave a missing global. */
const renaming = /^(customName|customConstructor|compileMembersOnly)$/;

/** Reports the use of an ambient declaration that has one of them. */
export function checkAnnotations(use: ts.Node, declaration: ts.Declaration, context: Lowering): void {
  if (!context.dialect.refusesDifferences) return;
  const tag = ts.getJSDocTags(declaration).find(({ tagName }) => renaming.test(tagName.text));
  if (!tag) return;
  const instead = "Declare it under its name in Lua, and wrap that in a function or a constant.";
  context.report(unsupportedSyntax(use, `TypeScriptToLua's @${tag.tagName.text}`, instead));
}
