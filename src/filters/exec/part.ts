import { requirePermission } from "tsfilter";
import { definePart, type ErrorOptions, type Part } from "../_shared/pipeline";
import { replacement } from "../_shared/placeholders";
import { mentionsName } from "../_shared/scan";
import { nameOf } from "../_shared/source";
import { LISTING_OPTIONS, listingSettings } from "../include-code/present";
import { pipeBlock } from "./block";

export interface ExecOptions extends ErrorOptions {
  /** Runs commands only if the environment variable `TSFILTER_ALLOW` has `exec`. */
  readonly requirePermission?: boolean;
}

export function execPart(defaults: ExecOptions = {}): Part {
  return definePart(LISTING_OPTIONS, (options, doc) => {
    const settings = listingSettings(doc.meta, options.base);
    return {
      insert: (source) => {
        if (!mentionsName(source, "exec")) return undefined;
        return {
          CodeBlock: (code) => {
            const command = code.attributes.exec;
            if (command === undefined) return undefined;
            // Outside `replacement`, because a document's on-error must not hide that it asks for this.
            if (defaults.requirePermission === true) {
              requirePermission("exec", `run the command "${command}" (in ${nameOf(source)})`);
            }
            return replacement(source, () => pipeBlock(source, code, command, settings));
          },
        };
      },
    };
  });
}
