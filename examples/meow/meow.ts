/** Turns every word into "meow". */
import { defineFilter } from "tsfilter";

export default defineFilter({
  Str: () => pandoc.Str("meow"),
});
