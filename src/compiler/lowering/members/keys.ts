import type * as lua from "typescript-to-lua";
import ts from "../../typescript.js";
import { keyOfName } from "../classes/private-names.js";
import type { Lowering } from "../context.js";
import { lowerOperand, type Operand } from "../operand.js";
import { propertyKey } from "./places.js";

export function lowerPropertyName(name: ts.PropertyName, context: Lowering): Operand {
  return ts.isComputedPropertyName(name) ? lowerOperand(name.expression, context) : keyOfName(name, context);
}

export function keyOf(name: ts.PropertyName, context: Lowering): lua.Expression {
  return propertyKey(lowerPropertyName(name, context), false);
}
