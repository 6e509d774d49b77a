import { readText, warn } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { isNote, nameKey } from "../text/names";
import { textsOf } from "../text/yaml";
import { propertiesOf } from "../vault/notes";
import { cached, pathOf, type Vault } from "../vault/vault";

export function publishesEverything(vault: Vault): boolean {
  return vault.publish === "all" && vault.excluded.length === 0;
}

/** Whether anything of a file may be shown, going by the vault's policy and the note's `publish` property. */
export function isPublished(vault: Vault, file: string): boolean {
  if (publishesEverything(vault)) return true;
  return cached(vault.published, file, () => {
    if (vault.excluded.some((pattern) => pattern.test(file.normalize("NFC")))) return false;
    return vault.publish === "all" || !isNote(file) || (statedWish(vault, file) ?? vault.publish === "unless-false");
  });
}

/** What a note's `publish` property says, if it has one. One that cannot be understood says no. */
function statedWish(vault: Vault, note: string): boolean | undefined {
  const properties = [...propertiesOf(vault, note)];
  const stated = properties.filter(([name]) => nameKey(name.trim()) === "publish");
  const words = stated.flatMap(([, value]) => textsOf(value)).map((word) => nameKey(word.trim()));
  if (words.some((word) => ["false", "no", "off", "0"].includes(word))) return false;
  if (words.length > 0 && words.every((word) => ["true", "yes", "on", "1"].includes(word))) return true;
  if (words.length === 0 && (stated.length > 0 || !hasUnreadWish(vault, note))) return undefined;
  warn(`${note} is not published, since it is unclear whether its "publish" property is true or false.`);
  return false;
}

/** In front matter that is faulty, not closed or not at the very top, or under another key by a slip of indentation. */
function hasUnreadWish(vault: Vault, note: string): boolean {
  const start = attempt(() => readText(pathOf(vault, note)).trimStart()) ?? "";
  return /^[-–—]{2}|^—/.test(start) && /^[\s"'{]*publish["'\s]*[:=：]/im.test(start.split("\n---")[0]);
}
