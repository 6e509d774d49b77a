import { defineShortcodes } from "tsfilter";

export default defineShortcodes({ hello: ({ args }) => `Hello, ${args[0] ?? "world"}!` });
