import type { FunctionNode, Node } from "./tree.js";

export interface Scope {
  parent?: Scope;
  variables: Map<string, Variable>;
  /** The scope of the function that it lies in, or of the program. */
  home: Scope;
  /** The nearest scope that is entered afresh each time its code runs: a function's or a loop body's. */
  activation: Scope;
  node: Node;
  isStrict: boolean;
  /** Set for a function that refers to a variable of the activation around it. */
  capturesFresh?: boolean;
}

export interface Use {
  node: Node;
  parent: Node | undefined;
  scope: Scope;
}

/** Besides the program's own, there are variables for `this`, `arguments`, `new.target`, `super` and private names. */
export interface Variable {
  name: string;
  scope: Scope;
  /** What is stored in it: an expression, a function, an assignment or an update. Undefined stands for anything. */
  stores: (Node | undefined)[];
  reads: Use[];
  /** It is given a value after its declaration. */
  isAssigned?: boolean;
  isAssignedInClosure?: boolean;
  isCaptured?: boolean;
  /** For a `var`, the stretch of source in which its first value is surely there. */
  initializedIn?: { start: number; end: number };
  mayBeUnset?: boolean;
  /** The function whose parameter it is, and its position. */
  parameter?: { owner: FunctionNode; index: number };
  /** How the Lua names it. */
  lua: string;
}

export interface Scopes {
  program: Scope;
  scopeOf: Map<Node, Scope>;
  variableOf: Map<Node, Variable>;
  /** Names that nothing declares. */
  globals: Use[];
  all: Variable[];
  returnsOf: Map<Node, (Node | undefined)[]>;
}
