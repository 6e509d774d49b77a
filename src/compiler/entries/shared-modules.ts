import { evaluationOrder } from "../lowering/module.js";
import { originOf } from "../origin.js";
import { isAmbient, unwrap } from "../syntax/nodes.js";
import ts from "../typescript.js";

/** The entries that import a module of the author's, with state in it, that another of them imports too. */
export function entriesThatShare(entries: ts.SourceFile[], checker: ts.TypeChecker): ts.SourceFile[] {
  const stateful = entries.map((entry) =>
    evaluationOrder(entry, checker).filter(
      (file) => originOf(file.fileName) === "author" && file.statements.some(mayHoldState),
    ),
  );
  const isShared = (file: ts.SourceFile): boolean => stateful.filter((files) => files.includes(file)).length > 1;
  return entries.filter((_, index) => stateful[index]?.some(isShared));
}

/** Two copies of a function or of a constant text do what one would. */
function mayHoldState(statement: ts.Statement): boolean {
  if (isAmbient(statement)) return false;
  const isFixed = (value: ts.Expression | undefined): boolean =>
    !!value &&
    (ts.isFunctionLike(unwrap(value)) || ts.isStringLiteralLike(unwrap(value)) || ts.isNumericLiteral(unwrap(value)));
  if (ts.isExportAssignment(statement)) return !isFixed(statement.expression);
  if (ts.isVariableStatement(statement)) {
    const { flags, declarations } = statement.declarationList;
    return !(flags & ts.NodeFlags.Const) || !declarations.every(({ initializer }) => isFixed(initializer));
  }
  const stateless = [
    ts.isFunctionDeclaration,
    ts.isImportDeclaration,
    ts.isExportDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isEnumDeclaration,
  ];
  return !stateless.some((test) => test(statement));
}
