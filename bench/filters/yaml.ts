/** Reads data.yml, and gives the number of its records. */
import { defineFilter, readYaml } from "tsfilter";

export default defineFilter({ Pandoc: () => pandoc.Pandoc(String((readYaml("data.yml") as unknown[]).length)) });
