import { withoutTrailing } from "../_shared/text";
import { findLine, textOfLines, type CodeFile } from "./code-file";
import { MARKER_TEXTS, readMarker, type MarkerLine } from "./marker-line";

/** The lines of a region's two markers. */
export interface Region {
  readonly start: number;
  end?: number;
}

export interface Regions {
  /** The first region of each name. */
  readonly byName: LuaMap<string, Region>;
  readonly names: string[];
}

export interface Markers {
  readonly snippet: Regions;
  readonly token: Regions;
  /** For each marker's line, what is left of it without the marker. */
  readonly remains: LuaMap<number, string>;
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
    snippet: { byName: new LuaMap(), names: [] },
    token: { byName: new LuaMap(), names: [] },
    remains: new LuaMap(),
  };
  const confirm = (line: number, { code }: MarkerLine): void =>
    markers.remains.set(line, code === undefined ? "" : `${code}\n`);
  // Snippets may overlap, so each name has its own stack. Tokens nest, and share one.
  const stacks = new LuaMap<string, Opening[]>();
  for (const line of candidateLines(file)) {
    const marker = readMarker(withoutTrailing(textOfLines(file, line, line), "\n"));
    if (marker === undefined) continue;
    const key = marker.kind === "snippet" ? marker.name : "";
    const stack = stacks.get(key) ?? [];
    stacks.set(key, stack);
    // Prose and strings can look like one marker, so anything less plain than `// start snippet a` needs its partner.
    if (marker.kind === "snippet" && marker.leadsComment && string.find(marker.name, " ")[0] === undefined) {
      confirm(line, marker);
    }
    if (marker.opens) {
      stack.push({ region: addRegion(markers[marker.kind], marker.name, line), marker });
      continue;
    }
    const closed = marker.kind === "snippet" ? stack.splice(0) : stack.splice(-1);
    for (const opening of closed) {
      opening.region.end = line;
      confirm(opening.region.start, opening.marker);
      confirm(line, marker);
    }
  }
  return markers;
}

function addRegion(regions: Regions, name: string, start: number): Region {
  const region = { start };
  if (regions.byName.has(name)) return region;
  regions.byName.set(name, region);
  regions.names.push(name);
  return region;
}

function candidateLines(file: CodeFile): number[] {
  const seen = new LuaSet<number>();
  const lines: number[] = [];
  for (const text of MARKER_TEXTS) {
    for (let line = findLine(file, text, 1); line !== undefined; line = findLine(file, text, line + 1)) {
      if (!seen.has(line)) lines.push(line);
      seen.add(line);
    }
  }
  table.sort(lines);
  return lines;
}
