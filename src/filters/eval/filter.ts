import { assemble } from "../_shared/pipeline";
import { evalPart, type EvalOptions } from "./part";

/**
 * Replaces each code block of class `eval` with the value of its Lua expression. Without `requirePermission`, any
 * document that the filter is run on can run any code.
 *
 * @example
 * export default evaluate({ environment: { shout: (text: string) => pandoc.Strong(text.toUpperCase()) } });
 */
export function evaluate(options: EvalOptions = {}): pandoc.Filter {
  return assemble([evalPart(options)], options);
}
