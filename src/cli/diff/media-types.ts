import { anything } from "../../json-schema/read/translate/conjoin.ts";
import type { Side } from "../../json-schema/write/types.ts";
import type { ImportedContent, ImportedPart } from "../../openapi/read/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isSame } from "../../testing/compare/sameness.ts";
import { broken, type Contract, doubted, type Term } from "./terms.ts";
import { isRefusedAsBody, takingText } from "./text.ts";

/** One entry of a `content`. */
interface Media {
  readonly type: string;
  /** The type without its parameters. */
  readonly essence: string;
  /** Its parameters, sorted. UTF-8 goes without saying. */
  readonly parameters: readonly string[];
  readonly part: ImportedPart;
}

const mediaIn = ({ content = {} }: ImportedContent): Media[] =>
  Object.entries(content).map(([type, part]) => {
    const [essence = "", ...given] = type.replace(/[\s"]/g, "").split(";");
    const parameters = given
      .filter((one) => !/^(charset=utf-?8)?$/i.test(one))
      .map((one) => one.replace(/^[^=]*/, (name) => name.toLowerCase()));
    return { type, essence: essence.toLowerCase(), parameters: parameters.sort(), part };
  });

const hasParametersOf = (one: Media, other: Media): boolean =>
  other.parameters.every((parameter) => one.parameters.includes(parameter));

/** The entry that stands for a media type: that very type, or else the narrowest range that covers it. */
function entryFor(media: Media, entries: readonly Media[]): Media | undefined {
  const covering = [media.essence, media.essence.replace(/\/.*/s, "/*"), "*/*"].flatMap((range) =>
    entries
      .filter(({ essence }) => essence === range)
      .sort((one, other) => other.parameters.length - one.parameters.length),
  );
  return (
    covering.find(({ type }) => type === media.type) ??
    covering.find((entry) => hasParametersOf(media, entry)) ??
    covering[0]
  );
}

const MAY_BE_JSON = /[/+]json$|^(\*|application)\/\*$/;
const ONLY_TEXT = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)$/;

function contractOf(place: string, io: Side, essence: string, old: Media, next: Media): Contract {
  const written = [old.part.schema, next.part.schema];
  const [before = anything(), after = anything()] = written;
  const contract = { place, io, before, after, written };
  if (MAY_BE_JSON.test(essence) || isSame(before, after)) return contract;
  const receiver: SchemaNode = io === "input" ? after : before;
  return {
    ...contract,
    ...(ONLY_TEXT.test(essence) &&
      !old.part.encoding &&
      !next.part.encoding && { [io === "input" ? "after" : "before"]: takingText(receiver) }),
    isUsable: (example) => isRefusedAsBody(receiver, example),
  };
}

/** A client goes on sending, and on asking for, the media types that it knows. */
export function contentTerms(
  name: string,
  io: Side,
  before: ImportedContent,
  after: ImportedContent,
): Term[] {
  const [olds, nexts] = [mediaIn(before), mediaIn(after)];
  // A type that an old range covered may now have an entry of its own.
  const singledOut = nexts.filter((next) => {
    const old = entryFor(next, olds);
    return old?.essence.endsWith("*") && entryFor(old, nexts) !== next;
  });
  const all = [...olds, ...singledOut];
  return all.flatMap((media) => {
    const [old = media, next] = [entryFor(media, olds), entryFor(media, nexts)];
    if (!next) return broken(name, io, `No longer ${io === "input" ? "accepts" : "returns"} ${media.type}`);
    const place = all.length > 1 ? `${name} ${media.type}` : name;
    const terms: Term[] = [contractOf(place, io, media.essence, old, next)];
    const fits = hasParametersOf(media, next) && (io === "input" || hasParametersOf(next, media));
    if (!fits) terms.push(doubted(name, io, `The media type is now ${next.type}, and was ${old.type}`));
    return terms;
  });
}
