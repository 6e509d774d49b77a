import { isAccess } from "../../syntax/access.js";
import { symbolOf } from "../../syntax/names.js";
import { homeOf, unwrap, userOf } from "../../syntax/nodes.js";
import { isArrayPattern, partsOf, type Part, type Pattern, type Receiver } from "../../syntax/patterns.js";
import { isChangedByCalls, usesInProgram } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import { typeOf } from "../declared-kinds.js";
import { missing } from "../flags.js";
import { listOf } from "../flow-graph/abstract-object.js";
import { Cell, holding, whenPresent } from "../flow-graph/cell.js";
import { valueAt, valuesOf } from "../flow-graph/iteration.js";
import { copyOf } from "../flow-graph/records.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { keyOfName, read, store } from "./members.js";

export function declare(declaration: ts.VariableDeclaration, tracer: Tracer): void {
  const { name, initializer, parent } = declaration;
  if (initializer) bind(name, tracer.value(initializer), tracer);
  else if (ts.isCatchClause(parent)) bind(name, new Cell().take(tracer.thrown).hold(tracer.outside.unknown), tracer);
  else if (ts.isVariableStatement(parent.parent) && ts.isIdentifier(name) && mayBeReadEmpty(name, tracer)) {
    tracer.place(declaration).add(0, missing);
  }
}

/** TypeScript checks that a variable is assigned before it is read, but not across functions. */
function mayBeReadEmpty(name: ts.Identifier, { context }: Tracer): boolean {
  if ((name.parent as ts.VariableDeclaration).exclamationToken || isChangedByCalls(name, context)) return true;
  return usesInProgram(name, context).some((use) => homeOf(use) !== homeOf(name));
}

export function withDefault(value: Cell, fallback: ts.Expression | undefined, tracer: Tracer): Cell {
  return fallback ? whenPresent(value).take(tracer.value(fallback)) : value;
}

/** Stores a value in a name, a pattern or a target. */
export function bind(wrapped: Receiver, value: Cell, tracer: Tracer): void {
  const receiver = ts.isExpression(wrapped) ? unwrap(wrapped) : wrapped;
  if (ts.isIdentifier(receiver)) {
    const declaration =
      ts.isParameter(receiver.parent) && receiver.parent.name === receiver
        ? receiver.parent
        : symbolOf(receiver, tracer.context)?.valueDeclaration;
    if (declaration) tracer.place(declaration).take(value);
  } else if (isAccess(receiver)) store(receiver, value, tracer);
  else if (isArrayPattern(receiver) || ts.isObjectBindingPattern(receiver) || ts.isObjectLiteralExpression(receiver)) {
    const source = tracer.place(receiver).take(value);
    partsOf(receiver).forEach((part, position) => {
      if (!part) return;
      const found = partFrom(source, receiver, part, position, tracer);
      bind(part.receiver, withDefault(found, part.fallback, tracer), tracer);
    });
  }
}

function partFrom(source: Cell, pattern: Pattern, { name, isRest }: Part, position: number, tracer: Tracer): Cell {
  const matched = matchedBy(pattern);
  if (!isArrayPattern(pattern)) {
    return isRest || !name ? holding(copyOf(source)) : read(source, matched, keyOfName(name, tracer), tracer);
  }
  const type = typeOf(matched, tracer.context);
  // The type of an assignment's pattern describes the pattern itself.
  const isListed = matched !== pattern || ts.isArrayBindingPattern(pattern);
  const isSure = isListed && type.getProperty(String(position)) !== undefined;
  return isRest ? listOf(valuesOf(source)) : valueAt(source, position).add(0, isSure ? 0 : missing);
}

/** The node whose type tells best what a pattern is matched against. */
function matchedBy(pattern: Pattern): ts.Node {
  const { parent } = pattern;
  if (ts.isVariableDeclaration(parent) && !parent.type) return parent.initializer ?? pattern;
  return ts.isBinaryExpression(parent) && ts.isExpressionStatement(userOf(parent)) ? parent.right : pattern;
}
