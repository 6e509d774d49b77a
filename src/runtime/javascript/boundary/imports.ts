import type { Table } from "../../core/lua";
import { functionTable } from "../language/function-table";
import { startObjects } from "../language/start";
import type { JsArray, JsFunction } from "../values/types";
import { toAuthor } from "./convert";
import { crossing, inPackage } from "./crossing";
import { nextEpoch, watch } from "./pairs";

/** What the linker makes of an entry's packages. */
interface Bundle {
  /** The package of each import. */
  names: string[];
  /** Sets the library up, and gives the bundle's `_ENV`. */
  install(): Table;
  /** Gives a getter for each import. */
  run(environment: Table): JsArray;
  rows: string[];
}

let names: string[] = [];
let getters: JsArray | undefined;

/** Runs the top-level code of the packages, once. */
export function startBundle(create: () => Bundle, title: string): void {
  if (getters !== undefined) return;
  const bundle = create();
  const { source, linedefined } = debug.getinfo(bundle.run, "S");
  functionTable.source = source;
  functionTable.firstLine = linedefined!;
  functionTable.rows = bundle.rows;
  names = bundle.names;
  startObjects();
  const environment = bundle.install();
  getters = inPackage(title, () => bundle.run(environment));
}

const values: Table = {};
const epochs: Table = {};

/** The value of an import, which may change whenever package code has run. */
export function imported(place: number): unknown {
  if (epochs[place] !== crossing.epoch) {
    values[place] = inPackage(names[place], () => {
      if (epochs[place] === undefined) nextEpoch(false);
      return toAuthor((getters![place] as JsFunction)(undefined), "retained");
    });
    epochs[place] = crossing.epoch;
  }
  watch(values[place], true);
  return values[place];
}
