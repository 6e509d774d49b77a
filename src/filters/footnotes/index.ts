/**
 * Writes the notes of an HTML page as flat paragraphs at its end.
 *
 * Each reads "1. Content" and links back to its marker. Other formats keep their own notes.
 */
import { footnotes } from "./filter";

export default footnotes();
