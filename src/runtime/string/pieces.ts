/** What a variable holds that is kept in pieces. The first `settled` of them are each joined from many already. */
type Pieces = string[] & { settled?: number };

/** Many short strings that stay alive slow Lua's collector down, so this many are joined at a time. */
const BATCH = 512;

function joinFrom(pieces: Pieces, first: number): void {
  pieces[first] = table.concat(pieces, "", first + 1);
  for (const index of $range(pieces.length - 1, first + 1, -1)) pieces[index] = undefined!;
  pieces.settled = first + 1;
}

export function appendPiece(pieces: Pieces, piece: string): void {
  const count = pieces.length;
  const settled = pieces.settled ?? 0;
  pieces[count] = piece;
  if (count - settled >= BATCH) joinFrom(pieces, settled);
}

/** The variable's value. The list keeps it, for the next time that it is read. */
export function joined(pieces: Pieces): string {
  if (pieces[1] !== undefined) joinFrom(pieces, 0);
  return pieces[0];
}
