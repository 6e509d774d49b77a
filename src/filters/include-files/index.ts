/**
 * Includes documents from files.
 *
 * A code block of class include lists files, one a line, and is replaced by their content. So is a paragraph such as
 * <<(file.md). With file.md#id, one section is taken.
 */
import { includeFiles } from "./filter";

export default includeFiles();
