/** Greets someone, or the world. */
import { defineShortcodes } from "tsfilter";

export default defineShortcodes({
  hello: ({ args, kwargs }) => `Hello, ${args[0] ?? "world"}${kwargs.mark ?? "!"}`,
});
