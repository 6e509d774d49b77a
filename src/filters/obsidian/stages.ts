import { perDocument } from "tsfilter";
import type { Stages } from "../_shared/source";
import type { Run } from "./context";
import { conversion } from "./conversion";
import { linksWithinOutput } from "./links/embedded";
import { removeResolvedClasses } from "./links/resolved";
import { preparation } from "./preparation";
import { warnOfCommentInTitle, withholdPage } from "./publishing/page";
import { rereadPage } from "./reader/reread";
import { revealEscapes } from "./syntax/escapes";

/** What is done to a document whose files are all read by Obsidian's rules, as a site's are. */
export function conversionStages(run: Run): Stages {
  return {
    expand: (source) => conversion(run, source),
    finish: () =>
      perDocument(() => [
        linksWithinOutput(run),
        run.hasResolved ? removeResolvedClasses() : [],
        run.hasEscapes ? revealEscapes() : [],
      ]),
  };
}

/** All that is done to a document in a vault. `rereads` tells the pages that are to be read again, by Obsidian's rules. */
export function stagesOf(run: Run, rereads: (file: string) => boolean): Stages {
  const hasOwnReader = run.isObsidianPage;
  return {
    ...conversionStages(run),
    prepare: (source) => {
      if (source.inclusion !== undefined || source.file === undefined) return preparation(run, source);
      // A book of one file has many pages.
      const isReread = rereads(source.file);
      run.isObsidianPage = hasOwnReader || isReread;
      warnOfCommentInTitle(run, source.file);
      return withholdPage(run, source) ?? (isReread ? rereadPage(run, source) : preparation(run, source));
    },
  };
}
