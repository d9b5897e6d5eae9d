import { type Code, js } from "../compiler/code.ts";
import type { Emitter } from "../compiler/emitter.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import type { Finding } from "../parse/finding.ts";
import type { Kind } from "../schema/kind.ts";
import { ReaderSchema } from "./reader.ts";

/** A list whose items moved up as others were dropped, with the index at which each was sent. */
class Shifted {
  constructor(
    readonly list: unknown[] | Set<unknown>,
    readonly sentAt: readonly number[],
  ) {}
}

/** Gives `kept`, which is `sent` less some items, in the form that `ListReaderSchema` takes from its reader. */
export function keepingPlaces(sent: readonly unknown[], kept: unknown[] | Set<unknown>): unknown {
  if (sent.length === (Array.isArray(kept) ? kept.length : kept.size)) return kept;
  let from = 0;
  const sentAt = Array.from(kept, (item) => {
    while (from < sent.length && !Object.is(sent[from], item) && sent[from] !== item) from++;
    return from++;
  });
  return from === sentAt.length ? kept : new Shifted(kept, sentAt);
}

function moveBack(finding: Finding, sentAt: readonly number[]): void {
  const { path } = finding;
  const [first, ...deeper] = path?.keys ?? [];
  const index = typeof first === "number" ? sentAt[first] : undefined;
  // The link is replaced, not changed, because other issues may share it.
  if (index !== undefined) finding.path = { keys: [index, ...deeper], rest: path?.rest };
}

/** A list with a reader that drops items. An issue has the index at which its item was sent. */
export class ListReaderSchema extends ReaderSchema {
  // A record of its own, so that `isReader` does not take it for a plain reader.
  static override readonly _kind: Kind = { ...ReaderSchema._kind };

  override _parse(raw: unknown, context: ParseContext): unknown {
    const value = this._read(raw, context);
    if (!(value instanceof Shifted)) return value === FAILED ? FAILED : context.run(this.inner, value);
    const mark = context.findings.length;
    const output = context.run(this.inner, value.list);
    for (const finding of context.findings.slice(mark)) moveBack(finding, value.sentAt);
    return output;
  }

  override _emit(emitter: Emitter, raw: Code): Code {
    return emitter.sequence(
      () => emitter.delegate(js`${this._read}(${raw}, c)`),
      (value) =>
        emitter.choose(
          js`${value} instanceof ${Shifted}`,
          () => emitter.ownRule(this, raw),
          () => emitter.child(this.inner, value),
        ),
    );
  }
}
