/**
 * Fills code blocks from files.
 *
 * A code block with include=PATH gets the text of that file: all of it, a range of lines, or a region that comments
 * in the file mark.
 */
import { includeCode } from "./filter";

export default includeCode();
