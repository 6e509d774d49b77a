// What the value of an expression can be. The rest of the compiler asks through this file alone, and lint keeps it so.

// Sets of kinds, and the kinds of a type.
export { admitsNil, isOnly, isUntyped, Kind, kindsOfType, standsForNull } from "./kinds.js";

// What the types say.
export { declaredKinds, elementKinds } from "./declared-kinds.js";

// What can really arrive, also where a type is wrong.
export { hasHostType, kindsOf, kindsOfElements, mayBeNil, presentKinds, receiverKinds } from "./expression-kinds.js";
export {
  contentsOf,
  functionsOf,
  illTypedKinds,
  illTypedPatternKinds,
  isSearched,
  patternFlags,
} from "./tracing/trace.js";
export {
  builtinClass,
  fraction,
  hostValue,
  metaValue,
  nodeCopy,
  ownArray,
  ownClass,
  ownFunction,
  unverified,
} from "./flags.js";

// What lets the lowering leave out a check.
export { isCount } from "./counts.js";
export { mayHaveEffects, runsOwnCode } from "./effects.js";
export { inheritance } from "./inherited.js";
