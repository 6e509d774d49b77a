import { declaredKinds, hasHostType, isOnly, Kind, kindsOfType } from "../../analysis/index.js";
import { memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { isStatic } from "../../syntax/classes.js";
import { isAmbient, isCallee, unwrap } from "../../syntax/nodes.js";
import { constantInitializer } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import { checkAnnotations } from "../checks/annotations.js";
import { checkClassMember } from "../classes/limits.js";
import { checkBrand, keyOfName } from "../classes/private-names.js";
import type { Lowering } from "../context.js";
import { lowerOperand, lowerPair, type Operand } from "../operand.js";
import { mayBeInherited, namesOf, prototypesForConstructor, prototypesForKey, type Prototypes } from "./prototypes.js";

/** A place in an object, an array or a string, with both of its parts lowered. */
export interface Member {
  owner: Operand;
  key: Operand;
  /** The owner is a Lua table or a pandoc object whose keys and values are used as they are. */
  isRaw: boolean;
  /** Storing null or undefined must record that the key exists. A class declares such keys once, for all instances. */
  recordsEmpty?: boolean;
  /** Where to look for a key that the owner itself lacks. */
  prototypes?: Prototypes;
}

export function lowerMember(node: Access, context: Lowering): Member {
  const [owner, key] = ts.isPropertyAccessExpression(node)
    ? [lowerOperand(node.expression, context), keyOfName(node.name, context)]
    : lowerPair(node.expression, node.argumentExpression, context);
  if (ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name))
    owner.value = checkBrand(node.name, owner, context);
  if (!isCallee(node)) checkClassMember(node, context);
  const declaration = context.dialect.refusesDifferences ? memberSymbol(node, context)?.valueDeclaration : undefined;
  if (declaration && isAmbient(declaration)) checkAnnotations(node, declaration, context);
  const isRaw = context.dialect.luaTables || hasHostType(node.expression, context);
  // An array or a string can stand behind any interface that has a length, such as ArrayLike.
  const type = context.checker.getTypeAtLocation(node.expression).getNonNullableType();
  const isArrayLike = declaredKinds(node.expression, context) & Kind.Object && type.getProperty("length");
  const isLuaTable = context.dialect.luaTables && type.getStringIndexType() !== undefined;
  const mayBeSequence =
    (isArrayLike && !type.isClass() && !isLuaTable && (!isRaw || type.getNumberIndexType())) ||
    mayHideArray(node, type, context);
  const isInstance = ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
  const recordsEmpty = context.dialect.keepsEmptyKeys && !(isInstance && isPermanentField(node, context));
  const kinds = owner.kinds | (mayBeSequence ? sequenceKinds : 0);
  const prototypes = isRaw ? undefined : prototypesFor(node, kinds, context);
  return { owner: { ...owner, kinds }, key, isRaw, recordsEmpty, prototypes };
}

function prototypesFor(node: Access, ownerKinds: number, context: Lowering): Prototypes | undefined {
  if (!context.dialect.searchesPrototypes) return undefined;
  // A cast hides what the owner is, and an ill-typed function has the members of an object.
  const own = declaredKinds(unwrap(node.expression), context);
  const kinds = (ownerKinds === Kind.Any ? own : ownerKinds & ~Kind.Function) || ownerKinds;
  if (memberName(node) === "constructor") return prototypesForConstructor(kinds, context);
  const isComputed = ts.isElementAccessExpression(node) && memberName(node) === undefined;
  const mayInherit = isComputed && mayBeInherited(node.expression, node.argumentExpression, context);
  return mayInherit ? prototypesForKey(node, namesOf(node.argumentExpression, context), kinds, context) : undefined;
}

/** An array passes for a `Record<number, string>` and a `Record<string, any>`, and is often cast to a record of unknowns. */
function mayHideArray(node: Access, type: ts.Type, context: Lowering): boolean {
  if (!context.dialect.tracesValues || !isOnly(declaredKinds(node.expression, context), Kind.Object)) return false;
  const initializer = constantInitializer(node.expression, context);
  if (type.getProperties().length > 0 || (initializer && ts.isObjectLiteralExpression(unwrap(initializer))))
    return false;
  const { checker } = context;
  return checker
    .getIndexInfosOfType(checker.getApparentType(type))
    .some(
      ({ keyType, type: value }) => keyType.flags & ts.TypeFlags.Number || kindsOfType(checker, value) === Kind.Any,
    );
}

/** Whether every instance has this key from the start, and keeps it. */
function isPermanentField(node: Access, context: Lowering): boolean {
  const declaration = memberSymbol(node, context)?.valueDeclaration;
  if (memberName(node)?.startsWith("#")) return true;
  if (!declaration || isAmbient(declaration) || isStatic(declaration) || ts.isMethodDeclaration(declaration))
    return false;
  return !context.whole.has(ts.isDeleteExpression);
}

export const sequenceKinds = Kind.Object | Kind.Array | Kind.String;
