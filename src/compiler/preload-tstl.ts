import { createRequire } from "node:module";
import ts from "./typescript.js";

// Most of TSTL's modules copy all of TypeScript's exports unless they carry this mark, a tenth of a cold build.
// The mark is taken off again, because it would change how other code in the process imports TypeScript.
if (!Object.hasOwn(ts, "__esModule")) {
  Object.defineProperty(ts, "__esModule", { value: true, configurable: true });
  try {
    createRequire(import.meta.url)("typescript-to-lua");
  } finally {
    Reflect.deleteProperty(ts, "__esModule");
  }
}
