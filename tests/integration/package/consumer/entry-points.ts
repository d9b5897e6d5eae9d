// The same for what the other entry points return.

import { s } from "okshape";
import { serializerCompiler, swaggerTransforms, validatorCompiler } from "okshape/fastify";
import { childrenOf, inspect, rewrite } from "okshape/inspect";
import { _q, $q, fromJSONSchema } from "okshape/json-schema";
import { Live, ndjson, validateStream } from "okshape/live";
import de from "okshape/locales/de";
import { toOpenAPI } from "okshape/openapi";
import { Interface, Make } from "okshape/shorthand";
import { counterSamples, sample, samples } from "okshape/testing";
import * as wire from "okshape/wire";
import { User } from "./schemas.js";

const Meeting = s.object({ at: s.date(), guests: s.set(User), notes: s.json() });

export const json = wire.json(Meeting);
export const jsonText = wire.jsonText(Meeting);
export const form = wire.form(Meeting);
export const query = wire.query(Meeting);
export const env = wire.env(Meeting);
export const llm = wire.llm(Meeting);
export const revive = <Source extends s.Schema>(source: Source) => wire.json(source);

export const Account = Interface({
  id: "uuid",
  role: "admin|guest",
  tags: "string[]?",
  since: "date",
  version: Make.const(1),
  theme: Make.union("light", "dark"),
  size: Make.unionOptional("s", "m"),
  "profile?": { links: [{ url: "url" }] },
  level: "when role=admin *? int : int?",
  owner: User,
});
export const accountParts = [
  Account.partial(),
  Account.pick("id"),
  Account.shape,
  Account.parse({}),
] as const;

export const imported = fromJSONSchema({ type: "string" });
export const quick = { $q, _q };

export const description = inspect(Meeting);
export const inDescription = [
  description.kind,
  description.checks,
  description.metadata,
  { ...description },
] as const;
export const keyword = description.kind === "keyword" ? description : undefined;
export const children = childrenOf(Meeting);
export const rewritten = rewrite(Meeting, (part) => part.optional());

export const made = [sample(User), samples, counterSamples(User)] as const;

export const validator = Live.validator(User);
export const field = validator.validateField("name", "");
export const stream = Live.stream(User);
export const bound = Live.form(User);
export const values = validateStream(User);
export const lines = ndjson(User);

export const document = toOpenAPI({ info: { title: "A", version: "1" }, routes: [] });
export const operation = document.paths["/"]?.get;
export const inOperation = [operation?.parameters, operation?.responses] as const;
export const fastify = { validatorCompiler, serializerCompiler, ...swaggerTransforms };
export const messages = { ...de, custom: () => "Nein" };
