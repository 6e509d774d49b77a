import type ts from "typescript";
import type { Dialect } from "../dialect.js";
import type { WholeProgram } from "./whole-program.js";

/** All that is needed to answer a question about a node. It has no means to emit Lua. */
export interface SourceContext {
  readonly checker: ts.TypeChecker;
  readonly whole: WholeProgram;
  readonly dialect: Dialect;
}
