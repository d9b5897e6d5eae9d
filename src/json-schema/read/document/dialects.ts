import { demand } from "../../../definition-error.ts";
import type { Fields } from "../../../values.ts";
import type { Target } from "../../write/types.ts";
import { type Dialect, gather } from "./drafts/dialect.ts";
import { draft04 } from "./drafts/draft-04.ts";
import { draft07 } from "./drafts/draft-07.ts";
import { draft2019 } from "./drafts/draft-2019-09.ts";
import { draft2020 } from "./drafts/draft-2020-12.ts";
import { openapi30 } from "./drafts/openapi-3-0.ts";

/** What can be read: all that can be written, and the older drafts. */
export type Draft = Target | "draft-2019-09" | "draft-06" | "draft-04";

const byDraft: Record<Draft, Dialect> = {
  "draft-2020-12": draft2020,
  "draft-2019-09": draft2019,
  "draft-07": draft07,
  "draft-06": draft07,
  "draft-04": draft04,
  "openapi-3.0": openapi30,
  "openapi-3.1": draft2020,
  "llm-strict": draft2020,
};

const isDraft = (name: string): name is Draft => Object.hasOwn(byDraft, name);

/** The dialect that the option `draft` names. */
export function dialectOfDraft(draft: Draft): Dialect {
  demand(isDraft(draft), `The draft must be one of ${Object.keys(byDraft).join(", ")}`);
  return byDraft[draft];
}

/** The dialect of the schemas in a whole OpenAPI document, if it is one. */
export function dialectOfOpenAPI({ openapi }: Fields): Dialect | undefined {
  if (typeof openapi !== "string") return undefined;
  return openapi.startsWith("3.0") ? openapi30 : draft2020;
}

/** The address of a draft, however documents spell it. A hyper-schema only adds keywords for links. */
const METASCHEMA = /^(?:www\.)?json-schema\.org\/(?:draft[-/]([\d-]+)\/)?(?:hyper-)?schema\/?#?\/?$/;

/** The dialect that a `$schema` names, if it is built in. An address with no version leaves it at `current`. */
export function dialectOfURI(uri: string, current: Dialect): Dialect | undefined {
  const address = uri.replace(/^https?:\/\//, "");
  if (address.startsWith("spec.openapis.org/oas/3.1/dialect/")) return draft2020;
  const match = METASCHEMA.exec(address);
  if (!match) return undefined;
  if (match[1] === undefined) return current;
  const draft = `draft-${match[1]}`;
  return isDraft(draft) ? byDraft[draft] : undefined;
}

/** The dialect that a metaschema's `$vocabulary` makes, or what is wrong with it. */
export function dialectOfVocabularies(listed: Fields): Dialect | string {
  const uris = Object.keys(listed);
  const draft =
    [draft2020, draft2019].find(({ prefix }) => uris.some((uri) => uri.startsWith(prefix))) ?? draft2020;
  const { prefix, vocabularies } = draft;
  const known = Object.keys(vocabularies).map((name) => prefix + name);
  const unknown = uris.find((uri) => listed[uri] === true && !known.includes(uri));
  if (unknown !== undefined)
    return `The metaschema requires the unknown vocabulary ${JSON.stringify(unknown)}`;
  const entryOf = (name: string): unknown => listed[prefix + name];
  const groups = Object.entries(vocabularies).flatMap(([name, group]) =>
    name === "core" || entryOf(name) !== undefined ? [group] : [],
  );
  return { ...draft, keywords: gather(...groups), assertsFormats: draft.asksForFormats(entryOf) };
}
