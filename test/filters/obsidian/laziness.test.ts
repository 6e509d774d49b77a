import { expect, test } from "vitest";
import { describeOnEngines, runEngine } from "../../helpers/engines.js";
import { writeFiles } from "../../helpers/project.js";
import { compiled, makeVault } from "./support.js";

/** Wraps the filter, and reports each note that is opened and each listing of the vault's root. */
const PROBE = `
local open, list, pipe = io.open, pandoc.system.list_directory, pandoc.pipe
io.open = function(path, ...)
  local file, problem, code = open(path, ...)
  if file and path:match("%.md$") then io.stderr:write("OPEN ", path:match("[^/]*$"), "\\n") end
  return file, problem, code
end
if list then
  pandoc.system.list_directory = function(path)
    if path:match("notes$") then io.stderr:write("LIST\\n") end
    return list(path)
  end
end
pandoc.pipe = function(program, args, input)
  if table.concat(args, " "):match("%-type f") then io.stderr:write("LIST\\n") end
  return pipe(program, args, input)
end
`;

describeOnEngines("the vault is read lazily", "native", (engine) => {
  async function observe(page: string) {
    const vault = makeVault({
      "a/One.md": "",
      "a/Two.md": "# H",
      "b/Three.md": "---\naliases: [3]\n---\n",
      "b/c.png": "",
    });
    writeFiles(vault, { "Page.md": page, "probe.lua": `${PROBE}\nreturn dofile(${JSON.stringify(await compiled())})` });
    const { stderr, status } = await runEngine(engine, ["Page.md", "-L", "probe.lua"], { cwd: vault });
    expect(status).toBe(0);
    const opened = new Set([...stderr.matchAll(/OPEN (\w+)/g)].map((match) => match[1]));
    opened.delete("Page");
    return { listings: stderr.split("LIST").length - 1, opened: [...opened].sort() };
  }

  test("a page without links into it reads nothing", async () => {
    const page = "> [!note] T\n\n[a](https://example.org) [b](#b) `[[One]]` %%[[One]]%%";
    expect(await observe(page)).toEqual({ listings: 0, opened: [] });
  });

  test("names list it once, and open only the notes that they name", async () => {
    expect(await observe("[[One]] [[two#H]] ![[c.png]] ![[One]]")).toEqual({ listings: 1, opened: ["One", "Two"] });
  });

  test("an alias opens the others", async () => {
    expect(await observe("[[3]]")).toEqual({ listings: 1, opened: ["One", "Three", "Two"] });
  });
});
