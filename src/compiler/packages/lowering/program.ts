import type { Program } from "acorn";
import { shortName } from "../../lua/names.js";
import { Emitter, type Analysis } from "./emitter.js";
import type { Environment } from "./environment.js";
import { emitStatements } from "./functions.js";
import { visitors } from "./visitors.js";

export interface LoweredProgram {
  /** A Lua function that takes the environment. Each function inside it starts a line. */
  text: string;
  /** What the runtime knows of the function on each line: see function-table.ts. */
  rows: string[];
  environment: Environment;
}

export function lowerProgram(program: Program, analysis: Analysis): LoweredProgram {
  const emitter = new Emitter(analysis, visitors);
  // Top-level variables are fields of the environment, for which Lua has no limit.
  const variables = [...analysis.scopes.program.variables.values()].sort((a, b) => b.reads.length - a.reads.length);
  variables.forEach((variable, place) => (variable.lua = shortName(place, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")));
  const main = emitter.innerClosure(() => emitStatements(program.body, emitter));
  const rows: string[] = [];
  const body = `${emitter.environment.prologue.join(" ")} return(${main})()`.replace(/\0(\d+)\0/g, (_, row: string) => {
    rows.push(emitter.rows[Number(row)] as string);
    return "\n";
  });
  return { text: `function(_ENV)${body} end`, rows, environment: emitter.environment };
}
