import ts from "../typescript.js";
import { unwrap } from "./nodes.js";

/** An expression as Node's error messages name it. */
export function sourceText(wrapped: ts.Expression): string {
  const node = unwrap(wrapped);
  if (ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name))
    return `${sourceText(node.expression)}${node.questionDotToken ? "?." : ""}[${node.name.text}]`;
  if (ts.isPropertyAccessExpression(node))
    return `${sourceText(node.expression)}${node.questionDotToken ? "?" : ""}.${node.name.text}`;
  if (ts.isElementAccessExpression(node)) {
    const [owner, key] = [sourceText(node.expression), unwrap(node.argumentExpression)];
    if (ts.isStringLiteralLike(key)) return `${owner}${node.questionDotToken ? "?" : ""}.${key.text}`;
    return `${owner}${node.questionDotToken ? "?." : ""}[${sourceText(key)}]`;
  }
  if (ts.isCallExpression(node)) return `${sourceText(node.expression)}(...)`;
  if (ts.isStringLiteralLike(node)) return `"${node.text}"`;
  if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(sourceText).join(",")}]`;
  if (ts.isObjectLiteralExpression(node)) return `{${"(intermediate value)".repeat(node.properties.length)}}`;
  if (ts.isBinaryExpression(node))
    return `(${sourceText(node.left)} ${node.operatorToken.getText()} ${sourceText(node.right)})`;
  return ts.isIdentifier(node) || ts.isToken(node) ? node.getText() : "(intermediate value)";
}
