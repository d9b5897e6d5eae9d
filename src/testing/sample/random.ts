/** Stirs the bits of a 32-bit number, so that near inputs give unrelated results. */
function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}

const TWO_TO_THE_32 = 0x1_0000_0000;

/** A seeded source of choices. It uses only arithmetic that the language defines exactly, so runtimes agree. */
export class Random {
  constructor(private state: number = 0) {}

  /** A source of its own for one part of a value, so that a change to one field leaves the others as they were. */
  fork(label: string | number): Random {
    const text = `${label}`;
    let state = this.state;
    for (let index = 0; index < text.length; index++)
      state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
    return new Random(scramble(state + 1));
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return scramble(this.state) / TWO_TO_THE_32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** A whole number. Both ends are included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** The list must not be empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)] as Item; // The index is in range.
  }

  text(alphabet: string, length: number): string {
    let text = "";
    while (text.length < length) text += this.pick(alphabet);
    return text;
  }
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));
