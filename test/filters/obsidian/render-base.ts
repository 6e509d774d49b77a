import { readText } from "tsfilter";
import { obsidian } from "tsfilter/filters";

export default obsidian({
  renderBase: (path, view) =>
    view === undefined ? undefined : pandoc.Para(`${pandoc.path.filename(path)} ${view} ${readText(path)}`),
});
