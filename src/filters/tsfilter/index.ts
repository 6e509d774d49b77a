/**
 * All of tsfilter's filters and shortcodes, in the right order.
 *
 * Only the parts that a document uses are run. Commands and Lua expressions in the document run only if the
 * environment variable TSFILTER_ALLOW permits them.
 */
import { tsfilter } from "./filter";

export default tsfilter();
