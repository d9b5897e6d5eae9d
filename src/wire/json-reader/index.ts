// A reader that is generated from a schema. It turns bytes into the value that `JSON.parse` would give, less the keys
// that the schema never looks at. It holds no rule of the schema's and calls no user code: the schema parses that
// value as it would any other. So the reader may give up at any point, and nothing has happened twice.

import { type Code, js } from "../../compiler/code.ts";
import { evaluate } from "../../compiler/compile.ts";
import { isStackOverflow } from "../../parse/limits.ts";
import { UNRESOLVED } from "../../parse/parser.ts";
import { mayCompile } from "../../parse/settings.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { cursor, hasTextCoders, load, unload } from "./cursor.ts";
import { type Exceptions, emitReader, type Reader } from "./emit.ts";

/** New code is slow at first, so a schema has a reader only after this many bodies, or their worth in bytes. */
const WARM_UP = 32;
const BYTES_OF_A_BODY = 1 << 15;

/** Once its misses are this far ahead of its hits, the reader rests for some bodies before it tries again. */
const MOST_MISSES = 8;
/** A reader that seldom runs is never optimised, so a try is dear. Each rest in a row is twice as long as the last. */
const [FIRST_REST, LONGEST_REST] = [256, 8192];

/** The reader of one schema, with the record that says when it is worth using. */
export class FastReader {
  private reader: Reader | false | undefined = undefined;
  private wait = WARM_UP;
  private misses = 0;
  private rests = 0;

  constructor(
    private readonly schema: SchemaNode,
    private readonly exceptions: Exceptions,
  ) {}

  /** The value, or undefined if the ordinary path must find it. */
  read(body: Uint8Array | string): unknown {
    if (this.wait > 0) {
      this.wait -= this.reader ? 1 : 1 + body.length / BYTES_OF_A_BODY;
      return undefined;
    }
    if (!mayCompile() || !hasTextCoders || body.length === 0) return undefined;
    this.reader ??= evaluate<Reader | false>(() => this.source()) ?? false;
    if (!this.reader) return undefined;
    const value = run(this.reader, body);
    // A body that was read at a loss counts as a miss too.
    this.record(value !== undefined && cursor.allowance >= 0);
    return value;
  }

  private record(isHit: boolean): void {
    if (isHit) {
      this.misses -= Math.sign(this.misses);
      if (this.misses === 0) this.rests = 0;
    } else if (this.misses < MOST_MISSES) this.misses++;
    else this.wait = Math.min(FIRST_REST * 2 ** this.rests++, LONGEST_REST);
  }

  /** A lazy's error is for the parse that reaches it, so such a schema has no reader. */
  source(): Code {
    return this.schema._has(UNRESOLVED) ? js`false` : emitReader(this.schema, this.exceptions);
  }
}

function run(reader: Reader, body: Uint8Array | string): unknown {
  try {
    return load(body) ? reader(body.length) : undefined;
  } catch (error) {
    // `JSON.parse` needs no stack, so it can go on where the caller has left little.
    if (isStackOverflow(error)) return undefined;
    throw error;
  } finally {
    unload();
  }
}
