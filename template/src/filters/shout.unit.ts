import { expect, test } from "tsfilter/unit";
import { inCapitals } from "./shout";

test("words inside emphasis are put in capitals too", () => {
  const inlines = pandoc.Inlines([pandoc.Emph("café")]);
  expect(inCapitals(inlines)).toEqual([pandoc.Emph("CAFÉ")]);
});
