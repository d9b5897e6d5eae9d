import {
  accessSync,
  chmodSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { relative, sep } from "node:path";
import process from "node:process";
import { CommandError, reasonOf } from "../errors.ts";

export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;
/** Files that can use a schema, and that the compiler cannot read. */
export const COMPONENT: RegExp = /\.(vue|svelte|astro)$/;

/** Folders of built files. They are passed over beside a package.json, so that `src/build` is still read. */
const BUILT = new Set(["dist", "build", "out", "coverage"]);

/** A path as the compiler writes it. */
const canonical = (path: string): string => realpathSync(path).replaceAll(sep, "/");

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const isPackage = entries.some(({ name }) => name === "package.json");
  return entries.flatMap((entry) => {
    const { name } = entry;
    if (entry.isFile()) return SCRIPT.test(name) || COMPONENT.test(name) ? [`${folder}/${name}`] : [];
    const isSkipped = name === "node_modules" || name.startsWith(".") || (isPackage && BUILT.has(name));
    return entry.isDirectory() && !isSkipped ? filesIn(`${folder}/${name}`) : [];
  });
}

/** The source files that some paths name. */
export function findFiles(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) => {
    try {
      const files = statSync(path).isDirectory() ? filesIn(canonical(path)) : [canonical(path)];
      if (!files.some((file) => SCRIPT.test(file))) throw new Error("it holds no TypeScript or JavaScript");
      return files;
    } catch (error) {
      throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}`);
    }
  });
  return [...new Set(found)].sort();
}

/** A file's text, and how to turn a new text into bytes of the same encoding. */
export interface Contents {
  readonly text: string;
  readonly encode: (text: string) => Buffer;
}

type Encoding = readonly [label: string, mark: string, encode: (text: string) => Buffer];

const UTF_8: Encoding = ["utf-8", "\uFEFF", (text) => Buffer.from(text)];
/** The encodings that the compiler reads, each known by its byte order mark. */
const MARKED: readonly Encoding[] = [
  UTF_8,
  ["utf-16le", "\uFEFF", (text) => Buffer.from(text, "utf16le")],
  ["utf-16be", "\uFEFF", (text) => Buffer.from(text, "utf16le").swap16()],
];

export function readContents(path: string): Contents {
  const bytes = readFileSync(path);
  const marked = MARKED.find(([, mark, encode]) => bytes.subarray(0, 4).indexOf(encode(mark)) === 0);
  const [label, mark, encode] = marked ?? UTF_8;
  const text = new TextDecoder(label).decode(bytes);
  const written = (next: string): Buffer => encode(marked ? mark + next : next);
  if (written(text).equals(bytes)) return { text, encode: written };
  // As Latin-1, the bytes of any older encoding come back unchanged.
  return { text: bytes.toString("latin1"), encode: (next) => Buffer.from(next, "latin1") };
}

/** Writes every file beside its place, and only then moves them in. So a full disk changes nothing. */
export function writeAll(files: ReadonlyMap<string, Buffer>): void {
  const draftOf = (path: string): string => `${path}.okshape-${process.pid}`;
  for (const [path, bytes] of files) {
    try {
      accessSync(path, constants.W_OK);
      writeFileSync(draftOf(path), bytes);
      chmodSync(draftOf(path), statSync(path).mode);
    } catch (error) {
      for (const other of files.keys()) rmSync(draftOf(other), { force: true });
      throw new CommandError(`Cannot write ${relative(".", path)}: ${reasonOf(error)}. No file was changed`);
    }
  }
  for (const path of files.keys()) renameSync(draftOf(path), path);
}
