import { findLine, textOfLines, type CodeFile } from "./code-file";
import { MARKER_TEXTS, readMarker, type MarkerLine, type MarkerStyle } from "./marker-line";

/** The lines of a region's two markers. */
export interface Region {
  readonly style: MarkerStyle;
  readonly start: number;
  end?: number;
}

export interface Regions {
  /** The first region of each name. As in AsciiDoc, all those of a tag. */
  readonly byName: Map<string, Region[]>;
  readonly names: string[];
}

export interface Markers {
  readonly snippet: Regions;
  readonly token: Regions;
  /** For each marker's line, what is left of it without the marker. */
  readonly remains: Map<number, string>;
  /** The lines of `#region` and `#endregion`, which may be meant to be seen. */
  readonly regionLines: Set<number>;
}

interface Opening {
  readonly region: Region;
  readonly marker: MarkerLine;
}

export function markersOf(file: CodeFile): Markers {
  file.markers ??= findMarkers(file);
  return file.markers;
}

function findMarkers(file: CodeFile): Markers {
  const markers: Markers = {
    snippet: { byName: new Map(), names: [] },
    token: { byName: new Map(), names: [] },
    remains: new Map(),
    regionLines: new Set(),
  };
  const confirm = (line: number, { code, style }: MarkerLine): void => {
    markers.remains.set(line, code === undefined ? "" : `${code}\n`);
    if (style === "region") markers.regionLines.add(line);
  };
  const stacks = new Map<string, Opening[]>();
  const openings: Opening[] = [];
  for (const line of candidateLines(file)) {
    const marker = readMarker(textOfLines(file, line, line).slice(0, -1));
    if (marker === undefined) continue;
    // Tokens and regions nest, and have one stack each. The others may overlap, so each name has its own.
    const nests = marker.style === "token" || marker.style === "region";
    const key = nests ? marker.style : `${marker.style} ${marker.name}`;
    const stack = stacks.get(key) ?? [];
    stacks.set(key, stack);
    // Prose and strings can look like one marker, so anything less plain than `// start snippet a` needs its partner.
    if (!nests && marker.leadsComment && !marker.name.includes(" ")) confirm(line, marker);
    if (marker.opens) {
      const opening = { region: { style: marker.style, start: line }, marker };
      stack.push(opening);
      openings.push(opening);
      continue;
    }
    for (const opening of nests ? closeNested(stack, marker.name) : stack.splice(0)) {
      opening.region.end = line;
      confirm(opening.region.start, opening.marker);
      confirm(line, marker);
    }
  }
  for (const { region, marker } of openings) {
    if (marker.name !== "") addRegion(marker.style === "token" ? markers.token : markers.snippet, marker.name, region);
  }
  return markers;
}

/** The innermost, or the one that the end names. A comment such as `# region of interest` opens nothing that is closed. */
function closeNested(stack: Opening[], name: string): Opening[] {
  const named = stack.findLastIndex(({ marker }) => name !== "" && marker.name === name);
  if (named !== -1) return stack.splice(named, 1);
  const plain = stack.findLastIndex(({ marker }) => !marker.mayBeProse);
  const isOutnumbered = plain !== -1 && stack.length - plain > 1;
  return stack.splice(isOutnumbered ? plain : -1, 1);
}

function addRegion(regions: Regions, name: string, region: Region): void {
  const earlier = regions.byName.get(name);
  if (earlier === undefined) regions.names.push(name);
  const first = earlier?.[0];
  if (first === undefined || rank(region) > rank(first)) regions.byName.set(name, [region]);
  else if (first.style === "tag" && region.style === "tag") earlier?.push(region);
}

/** `start snippet` is meant for this filter. Of the others, one that is closed is surely a marker. */
function rank({ style, end }: Region): number {
  return style === "snippet" || style === "token" ? 2 : end === undefined ? 0 : 1;
}

function candidateLines(file: CodeFile): number[] {
  const lines = new Set<number>();
  for (const text of MARKER_TEXTS) {
    for (let line = findLine(file, text, 1); line !== undefined; line = findLine(file, text, line + 1)) lines.add(line);
  }
  return [...lines].sort((a, b) => a - b);
}
