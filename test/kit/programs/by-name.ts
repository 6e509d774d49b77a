import { sequence } from "tsfilter";
import { catalogue } from "./catalogue";

// Saved as "upper+delink.lua", this is the sequence of those two; saved as "upper.lua", that filter as it stands.
const names = pandoc.path.filename(PANDOC_SCRIPT_FILE).replace(".lua", "").split("+");

export default names.length === 1 ? catalogue[names[0]] : sequence(...names.map((name) => catalogue[name]));
