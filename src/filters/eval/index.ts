/**
 * Replaces code blocks of class eval with the value of the Lua expression that they hold.
 *
 * Naming this filter lets the document run any code, so use it only on documents that you trust.
 */
import { evaluate } from "./filter";

export default evaluate();
