import { quartoAst } from "../ast/custom-nodes";
import { tagsOf, type ElementKind } from "./tags";
import { handlersOf, type Handler } from "./handlers";
import { handlerFor, offerReplacement, startOffer, type Element } from "./offer";

/**
 * Wraps the only handler of one type of element, so that its replacements reach the filters that follow. This is the
 * usual case in a combination, so it asks pandoc for as little as it can: nothing, or the type of each replacement.
 */
export function passingOn(handler: Handler, following: pandoc.Filter[], kind: ElementKind): Handler {
  const unwanted = new LuaSet<string>();
  let wantsAny = false;
  for (const tag of tagsOf(kind)) {
    if (following.some((filter) => mayTake(filter, tag, kind))) wantsAny = true;
    else unwanted.add(tag);
  }
  if (!wantsAny) return handler;
  return (element) => {
    const [result] = handler(element);
    if (result === undefined || rawequal(result, element) || isUnwanted(result, unwanted)) return $multi(result, true);
    const offer = startOffer(following, kind);
    offerReplacement(offer, result, 0, []);
    return $multi(offer.results, true);
  };
}

function mayTake(filter: pandoc.Filter, tag: string, kind: ElementKind): boolean {
  if (handlerFor(filter, tag, kind) !== undefined) return true;
  if ((tag !== "Div" && tag !== "Span") || quartoAst() === undefined) return false;
  // These two also stand for Quarto's nodes, whose handlers have names that pandoc does not know.
  const known = [...tagsOf("Block"), ...tagsOf("Inline"), "Blocks", "Inlines", "Meta", "Pandoc", "traverse"];
  for (const [name] of pairs(handlersOf(filter))) if (!known.includes(name)) return true;
  return false;
}

function isUnwanted(result: unknown, unwanted: LuaSet<string>): boolean {
  const form = type(result);
  if (form === "userdata") return unwanted.has((result as Element).t);
  if (form === "string") {
    return unwanted.has("Plain") || (unwanted.has("Str") && unwanted.has("Space") && unwanted.has("SoftBreak"));
  }
  // One of Quarto's nodes is a table with a type.
  if (form !== "table" || rawget(result as Element, "t") !== undefined) return false;
  for (const [, item] of ipairs(result as Element[])) {
    if (type(item) !== "userdata" || !unwanted.has(item.t)) return false;
  }
  return true;
}
