import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { CommandError } from "../errors.ts";

/** A path with its symbolic links followed, as far as it exists. */
const realPathOf = (path: string): string =>
  existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPathOf(dirname(path)), basename(path));

/** How the module at `from` imports the one at `to`. */
export function specifierOf(to: string, from: string): string {
  // A runtime starts from where the file really is, so `..` out of a linked folder leads elsewhere than it seems to.
  const [folder, target] = [realPathOf(dirname(from)), realPathOf(to)];
  const asTyped = relative(dirname(from), to);
  const path = realPathOf(join(folder, asTyped)) === target ? asTyped : relative(folder, target);
  if (isAbsolute(path)) throw new CommandError(`${from} must be on the same drive as ${to}`);
  return path.replaceAll(sep, "/").replace(/^(?!\.\.\/)/, "./");
}
