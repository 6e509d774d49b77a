import { isFunction, type FunctionNode, type Node, type NodeOf } from "./tree.js";
import type { Scopes, Variable } from "./variables.js";

/** What a value may be, as bits. Functions and symbols count as objects. */
export const Type = {
  Number: 1,
  String: 2,
  Boolean: 4,
  Undefined: 8,
  Null: 16,
  Object: 32,
  BigInt: 64,
  Any: 127,
} as const;

export function isOnly(type: number, allowed: number): boolean {
  return (type & ~allowed) === 0;
}

const comparison = /^([=!]==?|[<>]=?|in|instanceof)$/;

/** The type of `left operator right`. */
export function operationType(operator: string, left: number, right: number, any: number): number {
  if (comparison.test(operator)) return Type.Boolean;
  if (left === 0 || right === 0) return 0;
  const unknown = Type.BigInt | Type.Object;
  const numeric = Type.Number | (operator !== ">>>" && left & unknown && right & unknown ? any & Type.BigInt : 0);
  if (operator !== "+") return numeric;
  if (left === Type.String || right === Type.String) return Type.String;
  return (left | right) & (Type.String | Type.Object) ? numeric | Type.String : numeric;
}

/** Infers types from what is stored in each variable, whatever the order. They only choose quicker Lua. */
export class Types {
  private readonly ofVariables = new Map<Variable, number>();
  private readonly ofResults = new Map<Node, number>();
  private readonly callsOf = new Map<Node, NodeOf<"CallExpression">[]>();
  private known = new Map<Node, number>();
  /** Any value that this program can have. */
  readonly any: number;

  constructor(
    private readonly scopes: Scopes,
    hasBigInts: boolean,
  ) {
    this.any = hasBigInts ? Type.Any : Type.Any & ~Type.BigInt;
    const variables = scopes.all.filter(({ reads }) => reads.length > 0);
    for (const variable of variables) this.noteCalls(variable);
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      this.known = new Map();
      const grow = <Key>(types: Map<Key, number>, key: Key, type: number): void => {
        const old = types.get(key) ?? 0;
        hasGrown ||= (old | type) !== old;
        types.set(key, old | type);
      };
      for (const variable of variables) {
        if (this.ofVariables.get(variable) !== this.any) grow(this.ofVariables, variable, this.stored(variable));
        const callee = functionIn(variable);
        if (callee !== undefined) grow(this.ofResults, callee, this.returned(callee));
      }
    }
  }

  /** An expression that is never evaluated has no type, and is lowered as if it could have any. */
  of(node: Node): number {
    return this.infer(node) || this.any;
  }

  private infer(node: Node): number {
    let type = this.known.get(node);
    if (type === undefined) this.known.set(node, (type = this.compute(node)));
    return type;
  }

  /** If a function is only ever called by its name, its parameters hold what those calls pass. */
  private noteCalls(variable: Variable): void {
    const callee = functionIn(variable);
    if (callee === undefined || (callee.type === "FunctionExpression" && callee.id)) return;
    const calls = variable.reads.flatMap(({ node, parent }) =>
      parent?.type === "CallExpression" &&
      parent.callee === node &&
      parent.arguments.every(({ type }) => type !== "SpreadElement")
        ? [parent]
        : [],
    );
    if (calls.length === variable.reads.length) this.callsOf.set(callee, calls);
  }

  private union(nodes: (Node | undefined)[], missing: number): number {
    return nodes.reduce((type, node) => type | (node === undefined ? missing : this.infer(node)), 0);
  }

  private stored({ stores, mayBeUnset, parameter }: Variable): number {
    const unset = mayBeUnset || stores.length === 0 ? Type.Undefined : 0;
    if (parameter === undefined) return unset | this.union(stores, this.any);
    const calls = this.callsOf.get(parameter.owner);
    if (calls === undefined) return this.any;
    const passed = this.union(
      calls.map((call) => call.arguments[parameter.index]),
      Type.Undefined,
    );
    return (
      passed |
      this.union(
        stores.filter((node) => node !== parameter.owner.params[parameter.index]),
        this.any,
      )
    );
  }

  private returned(node: FunctionNode): number {
    if (node.async || node.generator) return Type.Object;
    const last = node.body.type === "BlockStatement" ? node.body.body.at(-1)?.type : "ReturnStatement";
    const end = last === "ReturnStatement" || last === "ThrowStatement" ? 0 : Type.Undefined;
    return end | this.union(this.scopes.returnsOf.get(node) ?? [], Type.Undefined);
  }

  private compute(node: Node): number {
    const numeric = (operand: Node): number => operationType("-", this.infer(operand), this.infer(operand), this.any);
    switch (node.type) {
      case "Literal":
        if (node.regex) return Type.Object;
        return node.value === null ? Type.Null : (literalTypes[typeof node.value] as number);
      case "Identifier": {
        const variable = this.scopes.variableOf.get(node);
        return variable === undefined
          ? (globalTypes.get(node.name) ?? this.any)
          : (this.ofVariables.get(variable) ?? 0);
      }
      case "TemplateLiteral":
        return Type.String;
      case "UnaryExpression":
        return unaryTypes[node.operator] ?? numeric(node.argument);
      case "UpdateExpression":
        return numeric(node.argument);
      case "BinaryExpression":
        return operationType(node.operator, this.infer(node.left), this.infer(node.right), this.any);
      case "AssignmentExpression":
        if (node.operator === "=") return this.infer(node.right);
        return operationType(node.operator.slice(0, -1), this.infer(node.left), this.infer(node.right), this.any);
      case "LogicalExpression": {
        const dropped = node.operator === "&&" ? Type.Object : Type.Undefined | Type.Null;
        return (this.infer(node.left) & ~dropped) | this.infer(node.right);
      }
      case "ConditionalExpression":
        return this.infer(node.consequent) | this.infer(node.alternate);
      case "SequenceExpression":
        return this.infer(node.expressions.at(-1) as Node);
      case "CallExpression": {
        const variable = node.callee.type === "Identifier" ? this.scopes.variableOf.get(node.callee) : undefined;
        const callee = variable && functionIn(variable);
        return callee === undefined ? this.any : (this.ofResults.get(callee) ?? 0);
      }
      default:
        return /^(Object|Array|New|Class|Function|ArrowFunction)(Expression|Declaration)$/.test(node.type)
          ? Type.Object
          : this.any;
    }
  }
}

/** The function that a variable always holds, once it holds anything. */
function functionIn({ stores }: Variable): FunctionNode | undefined {
  const [only] = stores;
  return stores.length === 1 && only !== undefined && isFunction(only) ? only : undefined;
}

const literalTypes: Record<string, number> = {
  number: Type.Number,
  string: Type.String,
  boolean: Type.Boolean,
  bigint: Type.BigInt,
};
const unaryTypes: Record<string, number> = {
  "!": Type.Boolean,
  delete: Type.Boolean,
  typeof: Type.String,
  void: Type.Undefined,
  "+": Type.Number,
};
const globalTypes = new Map<string, number>([
  ["undefined", Type.Undefined],
  ["NaN", Type.Number],
  ["Infinity", Type.Number],
]);
