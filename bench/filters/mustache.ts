import Mustache from "mustache";
import { defineFilter } from "tsfilter";

export default defineFilter({
  Code: (code) => pandoc.Str(Mustache.render(code.text, { format: FORMAT })),
});
