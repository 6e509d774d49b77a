import { readUnconfined } from "../files/bytes";
import { isFile, isFolder } from "../files/exists";
import { listUnconfined, makeFolder } from "../files/folders";
import { displayPath } from "../files/paths";
import { removeFile, writeFile } from "../files/write";
import { warn } from "../host/log";

// Each page has a file of its own, so that pages that are rendered at the same time never write the same one.

const VERSION = 1;

interface StoredRecord {
  version: number;
  page: string;
  value: unknown;
}

export function writeRecord(folder: string, page: string, value: unknown): void {
  makeFolder(folder);
  const record: StoredRecord = { version: VERSION, page, value };
  writeFile(recordFile(folder, page), JSON.stringify(record));
}

/** The value of each page that still exists under `root`. The records of the others are removed. */
export function readRecords(folder: string, root: string): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const name of isFolder(folder) ? listUnconfined(folder) : []) {
    const record = name.endsWith(".json") ? readRecord(`${folder}/${name}`) : undefined;
    if (record === undefined) continue;
    if (isFile(`${root}/${record.page}`)) values.set(record.page, record.value);
    else removeFile(`${folder}/${name}`);
  }
  return values;
}

function recordFile(folder: string, page: string): string {
  return `${folder}/${pandoc.utils.sha1(page)}.json`;
}

function readRecord(file: string): StoredRecord | undefined {
  const [isRead, record] = pcall(() => JSON.parse(readUnconfined(file)) as Partial<StoredRecord> | undefined);
  const isWhole = isRead && type(record) === "table" && typeof record!.page === "string";
  if (isWhole && record!.version === VERSION) return record as StoredRecord;
  const cause = isWhole ? "was written by a newer filter" : "is damaged";
  // Another process may just have removed it.
  if (isFile(file)) warn(`${displayPath(file)} ${cause}, and is left out. Render the whole project to renew it.`);
  return undefined;
}
