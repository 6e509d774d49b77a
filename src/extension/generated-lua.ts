import fs from "node:fs";
import { generatedNotice } from "../compiler/entries/generated-notice.js";
import { isFile } from "./layout.js";

/** Whether tsfilter wrote this Lua file, so that replacing or removing it loses nobody's work. */
export function isGeneratedLua(file: string): boolean {
  return file.endsWith(".lua") && isFile(file) && fs.readFileSync(file).includes(generatedNotice);
}
