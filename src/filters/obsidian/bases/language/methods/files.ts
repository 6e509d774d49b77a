import { folderOf, nameKey } from "../../../text/names";
import { mentionsOf } from "../../../vault/mentions";
import { propertiesOf } from "../../../vault/notes";
import { areEqual, isWithinTag } from "../compare";
import { fileValue, linkValue } from "../files";
import { labelled, type Scope } from "../functions";
import { Link, textOf, VaultFile, type Value } from "../values";
import { containment, flattened, type Methods } from "./shared";

function hasLink({ vault }: Scope, note: string, target: Value): boolean {
  const wanted = linkValue(vault, target, note);
  return mentionsOf(vault, note).links.some(
    ({ path, file }) => file === wanted.file && (file !== undefined || nameKey(path) === nameKey(wanted.path)),
  );
}

export function fileMethods(): Methods<VaultFile> {
  const asFolder = (path: string): string => `/${nameKey(path)}/`.replace(/\/+/g, "/");
  return {
    asLink: [0, (file, [label], { vault }) => labelled(linkValue(vault, file, file.path), label)],
    hasLink: [1, ({ path }, args, scope) => flattened(args).some((target) => hasLink(scope, path, target))],
    hasProperty: [
      1,
      ({ path }, [name], { vault }) =>
        [...propertiesOf(vault, path).keys()].some((key) => nameKey(key) === nameKey(textOf(name))),
    ],
    hasTag: [
      1,
      ({ path }, args, { vault }) =>
        mentionsOf(vault, path).tags.some((tag) => flattened(args).some((wanted) => isWithinTag(tag, wanted))),
    ],
    inFolder: [
      1,
      ({ path }, args) =>
        flattened(args).some((folder) => asFolder(folderOf(path)).startsWith(asFolder(textOf(folder)))),
    ],
  };
}

/** A property that holds one link is often asked what a list of them would be. Asked for text, a link is its text. */
export function linkMethods(): Methods<Link> {
  const isTarget = (wanted: Value): boolean => wanted instanceof Link || wanted instanceof VaultFile;
  return {
    ...containment<Link>((link, wanted) =>
      isTarget(wanted) ? areEqual(link, wanted) : textOf(link).includes(textOf(wanted)),
    ),
    asFile: [0, (link, _, { vault }) => fileValue(vault, link)],
    linksTo: [
      1,
      (link, [target], scope) => fileValue(scope.vault, link) !== undefined && hasLink(scope, link.file ?? "", target),
    ],
  };
}
