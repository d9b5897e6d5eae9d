/** A piece of source text. Its holes stay values until it is printed, so that none can become code. */
export class Code {
  constructor(
    readonly texts: readonly string[],
    readonly holes: readonly unknown[],
  ) {}
}

/** Writes source text. A hole that is not `Code` is printed as a literal, or passed in as a constant. */
export const js = (texts: TemplateStringsArray, ...holes: unknown[]): Code => new Code(texts, holes);

/** Joins pieces with a separator, which must be the library's own text. */
export const join = (pieces: readonly Code[], separator: "," | "&&" | "||" | "\n"): Code =>
  new Code(["", ...pieces.slice(1).map(() => separator), ""], pieces);

/** A name that the compiler made up. */
export const identifier = (number: number): Code => new Code([`v${number}`], []);

/** Prints code, and adds each value that has no literal form to `constants`, under the name it is given. */
export function print(code: unknown, constants: Map<unknown, string>): string {
  if (code instanceof Code) {
    let source = code.texts[0] ?? "";
    code.holes.forEach((hole, index) => {
      source += print(hole, constants) + code.texts[index + 1];
    });
    return source;
  }
  if (typeof code === "string") return JSON.stringify(code);
  if (typeof code === "number") return Object.is(code, -0) ? "(-0)" : `(${code})`;
  if (typeof code === "boolean" || code === null || code === undefined) return String(code);
  const name = constants.get(code) ?? `k${constants.size}`;
  constants.set(code, name);
  return name;
}
