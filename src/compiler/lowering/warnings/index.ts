import { descendants } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { bytesReadAsText } from "./bytes.js";
import { elementsAsText } from "./element-text.js";
import { lostChanges } from "./lost-changes.js";
import { lostTabChanges } from "./tabs.js";

/** Warnings of code that builds and runs, but loses content or a change to it. */
export function findMistakes(file: ts.SourceFile, context: Lowering): ts.Diagnostic[] {
  const nodes = descendants(file, (node): node is ts.Node => !ts.isToken(node));
  return nodes.flatMap((node) =>
    [bytesReadAsText, elementsAsText, lostChanges, lostTabChanges].flatMap((check) => check(node, context)),
  );
}
