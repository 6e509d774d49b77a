import type * as lua from "typescript-to-lua";
import { Type } from "../analysis/types.js";
import { constant, type Code } from "./code.js";
import { shortName } from "../../lua/names.js";

/** The fields of a bundle's private `_ENV` that are not its own variables. */
export class Environment {
  /** Exports of the runtime, and Lua's own functions, by their names in the bundle. */
  readonly imports = new Map<string, string>();
  /** Values that are made before the library is set up. */
  readonly early = new Map<string, lua.Expression>();
  /** Statements that make the bundle's constants. */
  readonly prologue: string[] = [];
  private readonly names = new Map<string, Code>();

  private intern(identity: string, define: (name: string) => void): Code {
    let code = this.names.get(identity);
    if (code === undefined) {
      code = constant(
        `_${shortName(this.names.size, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")}`,
        Type.Object,
      );
      this.names.set(identity, code);
      define(code.text);
    }
    return code;
  }

  helper(exportName: string): Code {
    return this.intern(exportName, (name) => this.imports.set(name, exportName));
  }

  /** A value that is computed once. Equal texts share it, unless they have different `site`s. */
  constant(text: string, site = 0): Code {
    return this.intern(`${site} ${text}`, (name) => this.prologue.push(`${name}=${text}`));
  }

  earlyConstant(identity: string, make: () => lua.Expression): Code {
    return this.intern(identity, (name) => this.early.set(name, make()));
  }
}
