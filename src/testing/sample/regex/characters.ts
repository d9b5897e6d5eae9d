import { DIGITS, LETTERS, UPPERCASE } from "../values/words.ts";

const PUNCTUATION = "-_.!#$%&*+,/:;=?@^~|()[]{}<>'\"`\\";
export const PRINTABLE: string = `${LETTERS}${DIGITS}${UPPERCASE}${PUNCTUATION} `;

const MOST_RARE = 24;
let everyCharacter: string | undefined;

/** The characters of the first two planes of Unicode, with the letters before the control characters. */
function allCharacters(): string {
  const range = (first: number, last: number): string =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)).join("");
  everyCharacter ??= range(0xc0, 0xd7ff) + range(0, 0xbf) + range(0xe000, 0x1ffff);
  return everyCharacter;
}

/** What one character of a regular expression may be. The engine itself reads the class or the escape. */
export class Characters {
  private readonly members = new Map<string, boolean>();
  private whole: RegExp | undefined;
  private plainest: readonly string[] | undefined;

  constructor(
    private readonly source: string,
    private readonly flags: string,
    literal?: string,
  ) {
    if (literal !== undefined) this.plainest = [literal];
  }

  has(character: string): boolean {
    let isMember = this.members.get(character);
    if (isMember === undefined) {
      this.whole ??= new RegExp(`^(?:${this.source})$`, this.flags);
      isMember = this.whole.test(character);
      this.members.set(character, isMember);
    }
    return isMember;
  }

  /** The members that look most like ordinary text. */
  get pool(): readonly string[] {
    this.plainest ??= this.findPool();
    return this.plainest;
  }

  private findPool(): string[] {
    const among = (characters: string): string[] => [...characters].filter((one) => this.has(one));
    const alphanumeric = among(LETTERS + DIGITS + UPPERCASE);
    if (alphanumeric.length > LETTERS.length * 2) return among(LETTERS);
    for (const pool of [alphanumeric, among(PUNCTUATION), among(" ")]) if (pool.length > 0) return pool;
    const rare: string[] = [];
    for (const [match] of allCharacters().matchAll(new RegExp(this.source, `${this.flags}g`)))
      if (rare.push(match) === MOST_RARE) break;
    return rare;
  }
}
