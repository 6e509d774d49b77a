import * as lua from "typescript-to-lua";

const binaryOperators = {
  "+": lua.SyntaxKind.AdditionOperator,
  "-": lua.SyntaxKind.SubtractionOperator,
  "*": lua.SyntaxKind.MultiplicationOperator,
  "/": lua.SyntaxKind.DivisionOperator,
  "%": lua.SyntaxKind.ModuloOperator,
  "^": lua.SyntaxKind.PowerOperator,
  "..": lua.SyntaxKind.ConcatOperator,
  "==": lua.SyntaxKind.EqualityOperator,
  "~=": lua.SyntaxKind.InequalityOperator,
  "<": lua.SyntaxKind.LessThanOperator,
  "<=": lua.SyntaxKind.LessEqualOperator,
  ">": lua.SyntaxKind.GreaterThanOperator,
  ">=": lua.SyntaxKind.GreaterEqualOperator,
  "&": lua.SyntaxKind.BitwiseAndOperator,
  "|": lua.SyntaxKind.BitwiseOrOperator,
  "~": lua.SyntaxKind.BitwiseExclusiveOrOperator,
  "<<": lua.SyntaxKind.BitwiseLeftShiftOperator,
  ">>": lua.SyntaxKind.BitwiseRightShiftOperator,
  and: lua.SyntaxKind.AndOperator,
  or: lua.SyntaxKind.OrOperator,
} as const;

export type LuaOperator = keyof typeof binaryOperators;

export function binary(left: lua.Expression, operator: LuaOperator, right: lua.Expression): lua.Expression {
  return lua.createBinaryExpression(left, right, binaryOperators[operator]);
}

export function not(value: lua.Expression): lua.Expression {
  if (lua.isBinaryExpression(value) && value.operator === binaryOperators["=="]) {
    return binary(value.left, "~=", value.right);
  }
  if (lua.isBinaryExpression(value) && value.operator === binaryOperators["~="]) {
    return binary(value.left, "==", value.right);
  }
  return lua.createUnaryExpression(value, lua.SyntaxKind.NotOperator);
}

export function lengthOf(value: lua.Expression): lua.Expression {
  return lua.createUnaryExpression(value, lua.SyntaxKind.LengthOperator);
}

export function nil(): lua.Expression {
  return lua.createNilLiteral();
}

export function isNil(value: lua.Expression): lua.Expression {
  return binary(value, "==", nil());
}

export function text(value: string): lua.Expression {
  return lua.createStringLiteral(value);
}

export function number(value: number): lua.Expression {
  if (Number.isNaN(value)) return binary(number(0), "/", number(0));
  if (value < 0 || Object.is(value, -0)) {
    const size = value === 0 ? lua.createIdentifier("0.0") : number(-value);
    return lua.createUnaryExpression(size, lua.SyntaxKind.NegationOperator);
  }
  return value === Infinity ? field(lua.createIdentifier("math"), "huge") : lua.createNumericLiteral(value);
}

/** `value + change`, folded into a literal that ends `value`. */
export function offset(value: lua.Expression, change: number): lua.Expression {
  if (change === 0) return value;
  if (lua.isNumericLiteral(value)) return number(value.value + change);
  if (lua.isBinaryExpression(value) && lua.isNumericLiteral(value.right)) {
    if (value.operator === binaryOperators["+"]) return offset(value.left, change + value.right.value);
    if (value.operator === binaryOperators["-"]) return offset(value.left, change - value.right.value);
  }
  return binary(value, change > 0 ? "+" : "-", number(Math.abs(change)));
}

export function field(table: lua.Expression, key: string | lua.Expression): lua.TableIndexExpression {
  return lua.createTableIndexExpression(table, typeof key === "string" ? text(key) : key);
}

export function call(callee: lua.Expression, ...args: lua.Expression[]): lua.CallExpression {
  return lua.createCallExpression(callee, args);
}

/** Calls one of Lua's own functions, such as `table.unpack`. */
export function callLua(path: string, ...args: lua.Expression[]): lua.CallExpression {
  const [name = "", member] = path.split(".");
  const global = lua.createIdentifier(name);
  return call(member === undefined ? global : field(global, member), ...args);
}

export function isCall(value: lua.Expression): value is lua.CallExpression | lua.MethodCallExpression {
  return lua.isCallExpression(value) || lua.isMethodCallExpression(value);
}

/** A Lua call may give no value or several; in parentheses it gives exactly one. */
export function single(value: lua.Expression): lua.Expression {
  return isCall(value) ? lua.createParenthesizedExpression(value) : value;
}

/** `condition and yes or no`, where `yes` is never false. The mark tells it from the same operators in the source. */
export function choice(condition: lua.Expression, yes: lua.Expression, no: lua.Expression): lua.Expression {
  return Object.assign(binary(binary(condition, "and", yes), "or", no), { isChoice: true });
}

export function list(values: lua.Expression[]): lua.TableExpression {
  return lua.createTableExpression(values.map((value) => lua.createTableFieldExpression(value)));
}

export function record(entries: [string, lua.Expression][]): lua.TableExpression {
  return lua.createTableExpression(entries.map(([key, value]) => lua.createTableFieldExpression(value, text(key))));
}

export function closure(body: lua.Statement[], parameters: lua.Identifier[] = []): lua.FunctionExpression {
  return lua.createFunctionExpression(lua.createBlock(body), parameters);
}

export function local(names: lua.Identifier | lua.Identifier[], value?: lua.Expression): lua.Statement {
  return lua.createVariableDeclarationStatement(names, value);
}

export function assign(target: lua.AssignmentLeftHandSideExpression, value: lua.Expression): lua.Statement {
  return lua.createAssignmentStatement(target, value);
}

export function run(value: lua.Expression): lua.Statement {
  return lua.createExpressionStatement(value);
}

export function when(condition: lua.Expression, then: lua.Statement[], otherwise: lua.Statement[] = []): lua.Statement {
  const [only] = otherwise;
  const chained = otherwise.length === 1 && only !== undefined && lua.isIfStatement(only);
  const elseBlock = chained ? only : otherwise.length > 0 ? lua.createBlock(otherwise) : undefined;
  return lua.createIfStatement(condition, lua.createBlock(then), elseBlock);
}
