import { nameOf } from "../lowering/functions/function-objects.js";
import { descendants } from "../syntax/nodes.js";
import ts from "../typescript.js";

/** For each line of a file, from 1 on, the innermost function around it that has a name. */
export function functionNamesByLine(file: ts.SourceFile): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1;
  for (const node of descendants(file, hasBody)) {
    const owner = ts.isClassLike(node.parent) ? nameOf(node.parent) : "";
    const name = ts.isConstructorDeclaration(node) ? "constructor" : nameOf(node);
    if (name === "") continue;
    const shown = `${owner && `${owner}.`}${name}`.replace(/[^\p{ID_Continue}$#.-]/gu, "_");
    for (let line = lineOf(node.getStart()); line <= lineOf(node.end); line++) names[line] = shown;
  }
  return names;
}

function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}
