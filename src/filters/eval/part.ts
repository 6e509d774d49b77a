import { hasClass, requirePermission, setCodeText, warn } from "tsfilter";
import { blockPlaceholder, replacement } from "../_shared/placeholders";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { nameOf, type Source } from "../_shared/source";
import { mentionsName } from "../_shared/scan";
import { listedPath, readListing } from "../include-code/listing";
import { createEnvironment, type EvalEnvironment } from "./environment";
import { runExpression } from "./run";

export interface EvalOptions extends ErrorOptions {
  /** What expressions can use besides `pandoc`, `meta` and Lua's own globals. */
  readonly environment?: EvalEnvironment;
  /** The values of `...` in an expression. */
  readonly args?: readonly unknown[];
  /** Runs expressions only if the environment variable `TSFILTER_ALLOW` has `eval`. */
  readonly requirePermission?: boolean;
}

const MAX_EXCERPT = 60;

export function evalPart(defaults: EvalOptions = {}): Part {
  return definePart({}, (_options, doc) => {
    let environment: object | undefined;

    const evaluateBlock = (source: Source, code: pandoc.CodeBlock): pandoc.Block[] => {
      const path = listedPath(code);
      const text = path === undefined ? code.text : readListing(source, code, path).text;
      environment ??= createEnvironment(doc, defaults.environment);
      const outcome = runExpression(text, environment, defaults.args ?? []);
      source.job.cache.clear();
      if ("failure" in outcome) return [report(source, code, outcome.failure)];
      // A placeholder, so that no other part takes the value for something that the writer typed.
      return outcome.blocks === undefined ? [code] : [blockPlaceholder(source, outcome.blocks)];
    };

    return {
      insert: (source) => {
        if (!mentionsName(source, "eval")) return undefined;
        return {
          CodeBlock: (code) => {
            if (!hasClass(code, "eval")) return undefined;
            // Outside `replacement`, because a document's on-error must not hide that it asks for this.
            if (defaults.requirePermission === true) {
              requirePermission("eval", `run the Lua expression "${excerpt(code)}" (in ${nameOf(source)})`);
            }
            return replacement(source, () => evaluateBlock(source, code));
          },
        };
      },
    };
  });
}

function report(source: Source, code: pandoc.CodeBlock, failure: string): pandoc.CodeBlock {
  warn(`In ${nameOf(source)}, the expression "${excerpt(code)}" failed: ${failure}`);
  const message = pandoc.CodeBlock("");
  setCodeText(message, failure);
  return message;
}

function excerpt(code: pandoc.CodeBlock): string {
  const text = listedPath(code) ?? code.text.trim();
  const start = text.split("\n")[0].slice(0, MAX_EXCERPT);
  return start === text ? text : `${start} ...`;
}
