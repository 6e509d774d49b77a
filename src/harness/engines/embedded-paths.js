/** @typedef {Record<string, string | undefined>} Environment */

/**
 * The arguments, environment and folders that the embedded pandoc sees. It knows only POSIX paths,
 * so on Windows the drive `C:` appears as the folder `/C:`.
 *
 * @param {{ platform: string, cwd: string, temporary: string, args: string[], env: Environment }} host
 * @returns {{ args: string[], env: Environment, preopens: Record<string, string> }}
 */
export function describeGuest({ platform, cwd, temporary, args, env }) {
  if (platform !== "win32") return { args, env: { ...env, PWD: cwd, TMPDIR: temporary }, preopens: { "/": "/" } };

  /** @type {Record<string, string>} */
  const preopens = {};
  /** @type {(text: string) => string} */
  const translate = (text) => {
    const absolute = /^(-[a-zA-Z]|--[\w-]+=)?([a-zA-Z]):([\\/].*)$/.exec(text);
    if (absolute === null) return /^(--[\w-]+=)?[^\\=]+\\.*\.\w+$/.test(text) ? text.replaceAll("\\", "/") : text;
    const [, option = "", letter = "", rest = ""] = absolute;
    const drive = `${letter.toUpperCase()}:`;
    preopens[`/${drive}`] = `${drive}\\`;
    return `${option}/${drive}${rest.replaceAll("\\", "/")}`;
  };
  return { args: args.map(translate), env: { ...env, PWD: translate(cwd), TMPDIR: translate(temporary) }, preopens };
}
