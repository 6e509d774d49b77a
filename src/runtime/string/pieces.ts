/** The value of a variable that is kept as a list of pieces. The list keeps the result, so each piece is joined once. */
export function joined(pieces: string[]): string {
  if (pieces[1] === undefined) return pieces[0];
  pieces[0] = table.concat(pieces);
  for (const index of $range(pieces.length - 1, 1, -1)) pieces[index] = undefined!;
  return pieces[0];
}
