/**
 * Quarto 1.4 does not tell a shortcode where it stands, but the functions that have called it do. They have no names
 * on the stack, so they are known by their parameters.
 */
export function contextFromStack(): quarto.ShortcodeContext {
  let level = 1;
  while (debug.getinfo(level + 1, "l") !== undefined) {
    const [first] = debug.getlocal(level, 1);
    if (first === "open" && debug.getlocal(level, 3)[0] === "lst") return "text";
    if (first === "shortcode_tbl") return debug.getlocal(level + 1, 1)[0] === "node" ? "block" : "inline";
    level++;
  }
  return "inline";
}
