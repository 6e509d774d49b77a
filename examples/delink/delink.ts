/** Replaces each link with its text. */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Link: (link) => link.content,
});
