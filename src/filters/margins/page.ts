import { FilterError, warn, type PlainValue } from "tsfilter";
import { parseGeometry, type Geometry } from "./geometry";
import { namedPaper, oriented, parsePaper, turned, type Paper } from "./paper";
import { setting } from "./settings";
import { parseMargins, type Margins } from "./sides";
import { textOf } from "./values";

/** The page that the writer has asked for. What is undefined is left to the format. */
export interface Page {
  readonly margins: Margins;
  readonly paper: Paper | undefined;
}

export function readPage(margins: PlainValue | undefined, paper: PlainValue | undefined): Page {
  const page = {
    margins: margins === undefined ? {} : parseMargins(margins),
    paper: paper === undefined ? undefined : parsePaper(paper),
  };
  if (page.paper !== undefined) checkRoom(page.margins, page.paper);
  return page;
}

function checkRoom({ top, right, bottom, left }: Margins, { width, height }: Paper): void {
  const isTooNarrow = (left?.points ?? 0) + (right?.points ?? 0) >= width.points;
  if (!isTooNarrow && (top?.points ?? 0) + (bottom?.points ?? 0) < height.points) return;
  const lengths = (isTooNarrow ? [left, right] : [top, bottom]).map((length) => length?.text ?? "0");
  throw new FilterError(
    `Margins of ${lengths.join(" and ")} leave no room for text on paper of ${width.text} by ${height.text}.`,
  );
}

/**
 * The page of a format other than LaTeX: what `asked` leaves open comes from the geometry. `readsPapersize` is set for
 * a format in which `papersize` is the writer's explicit setting.
 */
export function carryGeometry(asked: Page, meta: pandoc.Meta, readsPapersize: boolean): Page {
  const geometry = parseGeometry(textOf(setting(meta, "geometry"), ","));
  const { top, right, bottom, left } = geometry.lengths;
  const margins = { top, right, bottom, left, ...asked.margins };
  const isFullySet = asked.paper !== undefined && Object.keys(asked.margins).length === 4;
  if (geometry.untranslated.length > 0 && !isFullySet) {
    warn(
      `Only LaTeX can follow "${geometry.untranslated.join(",")}" in geometry, so the ${FORMAT} page may differ. ` +
        "Give margins and paper as lengths in cm, mm, in or pt.",
    );
  }
  const papersize = setting(meta, "papersize");
  const stated = namedPaper(textOf(papersize));
  if (readsPapersize && papersize !== undefined) {
    return { margins, paper: geometry.isLandscape && stated !== undefined ? turned(stated) : undefined };
  }
  if (asked.paper === undefined) return { margins, paper: paperOf(geometry, stated) };
  return { margins, paper: geometry.isLandscape ? oriented(asked.paper, "landscape") : asked.paper };
}

/** As in LaTeX, what the geometry does not say comes from `papersize`, or else from US letter. */
function paperOf({ lengths, paperName, isLandscape }: Geometry, stated: Paper | undefined): Paper | undefined {
  if (lengths.width === undefined && lengths.height === undefined && !isLandscape) return undefined;
  const base = stated ?? (namedPaper("letter") as Paper);
  const paper = { name: paperName, width: lengths.width ?? base.width, height: lengths.height ?? base.height };
  return isLandscape ? turned(paper) : paper;
}
