import { clamp, type Random } from "../random.ts";
import type { Range } from "../values/checks.ts";
import { LETTERS } from "../values/words.ts";
import { type Characters, PRINTABLE } from "./characters.ts";
import type { Pattern, Term } from "./parse.ts";

/** All that one character of the text must be. A back-reference repeats the very slots of its group. */
interface Slot {
  readonly demands: Characters[];
  character?: string | undefined;
}

/** One expansion of a term: a slot for each character, and what it asks of the text around them. */
interface Piece {
  readonly slots: Slot[];
  readonly groups: Map<string, Slot[]>;
  readonly looks: { readonly body: Term; readonly at: number; readonly isBehind: boolean }[];
  isAtStart: boolean;
  isAtEnd: boolean;
}

const STEPS = 5_000;
const STEPS_PER_CHARACTER = 10;
const LONGEST = 1_000_000;

/** Makes one text. Each expression is laid over the same row of slots, and the characters are picked last. */
class Loom {
  constructor(
    private readonly random: Random,
    private steps: number,
  ) {}

  get isSpent(): boolean {
    return this.steps < 0;
  }

  /** Expands a term to about a length, or to one that comes naturally. */
  piece(term: Term, length?: number): Piece {
    const piece = { slots: [], groups: new Map(), looks: [], isAtStart: false, isAtEnd: false };
    this.expand(term, length, piece);
    return piece;
  }

  private expand(term: Term, length: number | undefined, piece: Piece): void {
    if (--this.steps < 0) return;
    const { slots } = piece;
    switch (term.type) {
      case "character":
        slots.push({ demands: [term.characters] });
        break;
      case "sequence":
        this.expandAll(term.items, length, piece);
        break;
      case "choice": {
        const fits = ({ shortest, longest }: Term): boolean =>
          length === undefined || (shortest <= length && length <= longest);
        const fitting = term.options.filter(fits);
        this.expand(this.random.pick(fitting.length > 0 ? fitting : term.options), length, piece);
        break;
      }
      case "repeat": {
        const count = this.countOf(term, length);
        if (count > this.steps) this.steps = -1;
        else this.expandAll(new Array<Term>(count).fill(term.body), length, piece);
        break;
      }
      case "group": {
        const start = slots.length;
        this.expand(term.body, length, piece);
        for (const name of term.names) piece.groups.set(name, slots.slice(start));
        break;
      }
      case "reference":
        for (const slot of piece.groups.get(term.name) ?? []) if (--this.steps >= 0) slots.push(slot);
        break;
      case "look":
        // A negative one is left to the check of the finished text.
        if (!term.isNegative) piece.looks.push({ ...term, at: slots.length });
        break;
      case "anchor":
        piece.isAtStart ||= term.sign === "^";
        piece.isAtEnd ||= term.sign === "$";
    }
  }

  private countOf({ body, fewest, most }: Term & { type: "repeat" }, length: number | undefined): number {
    const { random } = this;
    if (body.longest === 0) return Math.min(fewest, 1);
    if (length === undefined)
      return clamp(
        body.type === "character" && most > 1 ? random.between(3, 8) : random.below(3),
        fewest,
        most,
      );
    const least = Math.max(Math.ceil(length / body.longest), Math.min(length, 1));
    const greatest = Math.min(Math.floor(length / Math.max(body.shortest, 1)), least + 3);
    return clamp(random.between(least, Math.max(least, greatest)), fewest, most);
  }

  /** Shares a length out among terms, so that those still to come can make up the rest. */
  private expandAll(terms: readonly Term[], length: number | undefined, piece: Piece): void {
    if (length === undefined) {
      for (const term of terms) this.expand(term, undefined, piece);
      return;
    }
    const end = piece.slots.length + length;
    const after = [{ shortest: 0, longest: 0 }];
    for (const { shortest, longest } of terms.slice(1).reverse()) {
      const last = after.at(-1) ?? { shortest: 0, longest: 0 };
      after.push({ shortest: last.shortest + shortest, longest: last.longest + longest });
    }
    for (const term of terms) {
      const [left, rest] = [end - piece.slots.length, after.pop()];
      const least = clamp(left - (rest?.longest ?? 0), term.shortest, term.longest);
      const most = clamp(left - (rest?.shortest ?? 0), least, term.longest);
      this.expand(term, this.random.between(least, most), piece);
    }
  }

  /** A piece that fits in some room. One that is tied to both ends of the room fills it. */
  fitted(term: Term, room: number, isAtStart = false): Piece {
    const piece = this.piece(
      term,
      this.random.between(term.shortest, clamp(room, term.shortest, term.longest)),
    );
    return piece.isAtEnd && (isAtStart || piece.isAtStart) ? this.piece(term, room) : piece;
  }

  /** Adds a piece's demands to the row, and says whether it fits there. */
  lay(piece: Piece, offset: number, row: (Slot | undefined)[]): boolean {
    if (offset < 0 || offset + piece.slots.length > row.length || this.isSpent) return false;
    for (const [index, slot] of piece.slots.entries()) {
      const there = row[offset + index];
      if (there) there.demands.push(...slot.demands);
      else row[offset + index] = slot;
    }
    return piece.looks.every(({ body, at, isBehind }) => {
      const position = offset + at;
      const look = this.fitted(body, isBehind ? position : row.length - position, !isBehind);
      return this.lay(look, isBehind ? position - look.slots.length : position, row);
    });
  }

  offsetOf({ slots, looks, isAtStart, isAtEnd }: Piece, length: number): number {
    const behind = looks.reduce(
      (most, look) => Math.max(most, look.isBehind ? look.body.shortest - look.at : 0),
      0,
    );
    const last = length - slots.length;
    return isAtStart ? 0 : isAtEnd ? last : this.random.between(Math.min(behind, last), last);
  }

  characterOf(slot: Slot | undefined): string | undefined {
    if (!slot) return this.random.pick(LETTERS);
    const { demands } = slot;
    const fits = (character: string): boolean => demands.every((demand) => demand.has(character));
    for (const pool of [...demands.map((demand) => demand.pool), [...PRINTABLE]]) {
      if (slot.character !== undefined) break;
      const fitting = demands.length === 1 && pool === demands[0]?.pool ? pool : pool.filter(fits);
      if (fitting.length > 0) slot.character = this.random.pick(fitting);
    }
    return slot.character;
  }
}

/** The length that a piece takes, with what its look-arounds need. */
const roomFor = ({ slots, looks }: Piece): number =>
  looks.reduce((room, look) => room + look.body.shortest, slots.length);

/**
 * A text that is likely to match all of some expressions, or nothing. The work is in proportion to the text's length,
 * whatever the expressions are. Later tries are freer with that length.
 */
export function weave(
  patterns: readonly Pattern[],
  { least, most }: Range,
  random: Random,
  tries: number,
): string | undefined {
  const shortest = patterns.reduce((length, { root }) => Math.max(length, root.shortest), least);
  if (shortest > LONGEST) return undefined;
  const loom = new Loom(random, (STEPS + STEPS_PER_CHARACTER * shortest) * patterns.length);
  const wish = tries % 3 === 0 ? clamp(shortest + random.below(2 * tries), least, most) : undefined;
  const drafts = patterns.map(({ root }) => ({
    root,
    piece: loom.piece(root, wish && clamp(wish, root.shortest, root.longest)),
  }));
  const whole = drafts.find(({ piece }) => piece.isAtStart && piece.isAtEnd);
  const needed = drafts.reduce((sum, { piece }) => sum + roomFor(piece), 0);
  const natural = whole?.piece.slots.length ?? needed + random.between(2, 6);
  let length = clamp(wish ?? natural, shortest, most);
  if (whole && whole.piece.slots.length !== length) {
    whole.piece = loom.piece(whole.root, length);
    length = whole.piece.slots.length;
  }
  const row = new Array<Slot | undefined>(length).fill(undefined);
  for (const draft of whole ? new Set([whole, ...drafts]) : drafts) {
    const { slots, isAtStart, isAtEnd } = draft.piece;
    const fits =
      isAtStart && isAtEnd ? slots.length === length : slots.length <= length && (whole || needed <= length);
    const piece = fits ? draft.piece : loom.fitted(draft.root, length);
    if (!loom.lay(piece, loom.offsetOf(piece, length), row)) return undefined;
  }
  const characters = row.map((slot) => loom.characterOf(slot));
  return characters.includes(undefined) ? undefined : characters.join("");
}
