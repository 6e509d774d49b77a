import * as lua from "typescript-to-lua";
import { Kind, standsForNull } from "../../analysis/index.js";
import { callHelper } from "../../lua/references.js";
import type ts from "../../typescript.js";
import { recordOf } from "../builtins/conversions.js";
import type { Lowering } from "../context.js";
import { mayLeaveKeyEmpty } from "../members/key-listing.js";
import { propertyKey } from "../members/places.js";
import type { Operand } from "../operand.js";

/** A property, or a spread if it has no key. */
export interface Entry {
  node: ts.Node;
  key?: Operand;
  value: Operand;
  before: lua.Statement[];
}

type Property = Entry & { key: Operand };

/** Joins the properties before the first spread with all that follows. */
type Merge = (first: lua.Expression, sources: lua.Expression[]) => lua.Expression;

/** Builds an object. With `keepsKeys`, a key exists even if its value is undefined; one that is null always does. */
export function assemble(lowered: Entry[], keepsKeys: boolean, merge: Merge, context: Lowering): lua.Expression {
  const entries = inOrder(lowered, context);
  const first: Property[] = [];
  const later: (Property[] | lua.Expression)[] = [];
  for (const { key, ...entry } of entries) {
    const open = later.at(-1) ?? first;
    if (!key) later.push(recordOf(entry.value, context));
    else if (Array.isArray(open)) open.push({ key, ...entry });
    else later.push([{ key, ...entry }]);
  }
  const isRecorded = (kinds: number): boolean => kinds === Kind.Null || (keepsKeys && mayLeaveKeyEmpty(kinds, context));
  const mayBeEmpty = entries.every(({ key, value }) => !key || (value.kinds & Kind.Nil && !isRecorded(value.kinds)));
  const table = tableOf(first, isRecorded, context);
  const object = mayBeEmpty && !context.dialect.luaTables ? callHelper("tagObject", table) : table;
  // After a spread, undefined must replace what the spread brought.
  const replaces = (kinds: number): boolean => (kinds & Kind.Nil) !== 0;
  const sources = later.map((part) => (Array.isArray(part) ? tableOf(part, replaces, context) : part));
  return sources.length === 0 ? object : merge(object, sources);
}

/** Emits the entries' statements, and evaluates whatever stands before the last of them. */
function inOrder(entries: Entry[], context: Lowering): Entry[] {
  const last = entries.findLastIndex((entry) => entry.before.length > 0);
  const keep = (operand: Operand): Operand =>
    lua.isFunctionExpression(operand.value) ? operand : { ...operand, value: context.keep(operand.value) };
  return entries.map((entry, index) => {
    context.emit(...entry.before);
    return index < last ? { ...entry, key: entry.key && keep(entry.key), value: keep(entry.value) } : entry;
  });
}

function tableOf(properties: Property[], isRecorded: (kinds: number) => boolean, context: Lowering): lua.Expression {
  const fields: lua.TableFieldExpression[] = [];
  const emptyKeys: lua.TableFieldExpression[] = [];
  for (const { node, key, value } of properties) {
    let name = propertyKey(key, context.dialect.luaTables);
    if (!context.dialect.luaTables && isRecorded(value.kinds)) {
      name = context.keep(name);
      emptyKeys.push(lua.createTableFieldExpression(lua.createBooleanLiteral(standsForNull(value.kinds)), name));
    }
    fields.push(lua.createTableFieldExpression(value.value, name, node));
  }
  const table = lua.createTableExpression(fields);
  return emptyKeys.length === 0 ? table : callHelper("withEmptyKeys", table, lua.createTableExpression(emptyKeys));
}
