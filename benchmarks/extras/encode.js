import { isDeepStrictEqual } from "node:util";
import { native } from "../libraries/translate.js";
import { between, hex, times, word } from "../workloads/data.js";
import { array, integer, object, string } from "../workloads/describe.js";
import { events } from "../workloads/events.js";
import { order } from "../workloads/order.js";
import { rows } from "../workloads/rows.js";
import { small } from "../workloads/small.js";
import { tree } from "../workloads/tree.js";

const moment = () => new Date(between(1.6e9, 1.8e9) * 1000);

/** Each library brings its own `date` and `bigint`, which it writes as text. */
const ledger = {
  name: "ledger",
  title: "Dates and bigints",
  describe: ({ date, bigint }) =>
    object({
      account: string(),
      opened: native(date),
      entries: array(object({ id: integer(), at: native(date), cents: native(bigint), note: string() })),
    }),
  inputs: () =>
    times(128, () => ({
      account: hex(12),
      opened: moment(),
      entries: times(between(2, 8), () => ({
        id: between(1, 1e6),
        at: moment(),
        cents: BigInt(between(1, 1e9)),
        note: word(),
      })),
    })),
};

/** V8 remembers the text of some thousands of numbers. That helps a writer that joins strings, but not `JSON.stringify`. */
const unrepeated = {
  ...small,
  name: "unrepeated",
  title: "Small object, 25,600 different ones",
  inputs: () => times(100, small.inputs).flat(),
};

const workloads = [small, order, rows, events, tree, ledger];
const descriptionOf = ({ description, describe }, own) => description ?? describe(own);

const asText = (value) =>
  JSON.stringify(value, (_key, part) => (typeof part === "bigint" ? `${part}` : part));

const sent = { bytes: 0 };

/** `textOf` turns what a contender gives into JSON text, which must spell the input. */
function setUp(workload, write, textOf) {
  const inputs = workload.inputs();
  // V8 leaves a string that was joined from pieces unjoined until it is first read, as a server must to send it.
  const run = (data) => {
    const written = write(data);
    const text = written.data ?? written;
    if (typeof text === "string") sent.bytes = Buffer.byteLength(text);
    return written;
  };
  const check = () => {
    const isRight = (input) => isDeepStrictEqual(JSON.parse(textOf(run(input))), JSON.parse(asText(input)));
    if (!inputs.every(isRight)) throw new Error("It wrote other data");
  };
  return { run, inputs, check };
}

const ours = (workload, format, textOf) => async () => {
  const [{ encode, s }, wire] = [await import("okshape"), await import("okshape/wire")];
  const { build } = await import("../libraries/okshape.js");
  const schema = wire[format](build(descriptionOf(workload, { date: s.date(), bigint: s.bigint() })));
  return setUp(workload, (data) => encode(schema, data), textOf);
};

const zods = (workload, library) => async () => {
  const [z, { build }] = [await import("zod"), await import(`../libraries/${library}.js`)];
  const date = z.codec(z.string(), z.date(), {
    decode: (text) => new Date(text),
    encode: (at) => at.toISOString(),
  });
  const bigint = z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String });
  const schema = build(descriptionOf(workload, { date, bigint }));
  return setUp(workload, (data) => schema.encode(data), JSON.stringify);
};

const toValue = (workload) => ({
  name: `${workload.name}-value`,
  title: `${workload.title}, to a JSON value`,
  contenders: {
    okshape: ours(workload, "json", ({ data }) => JSON.stringify(data)),
    zod: zods(workload, "zod"),
    "zod-compiled": zods(workload, "zod-compiled"),
  },
});

const toText = (workload) => ({
  name: `${workload.name}-text`,
  title: `${workload.title}, to text`,
  contenders: {
    okshape: ours(workload, "jsonText", ({ data }) => data),
    async sury() {
      const [S, { build }] = [await import("sury"), await import("../libraries/sury.js")];
      const schema = build(descriptionOf(workload, { date: S.date, bigint: S.bigint }));
      // It cannot make text of a recursive schema by itself.
      if (workload !== tree) return setUp(workload, S.encodeOrThrow(schema, S.jsonString), String);
      const write = S.encodeOrThrow(schema);
      return setUp(workload, (data) => JSON.stringify(write(data)), String);
    },
    async "fast-json-stringify"() {
      const { default: compile } = await import("fast-json-stringify");
      const { build } = await import("../libraries/ajv.js");
      const own = { date: { type: "string", format: "date-time" }, bigint: { type: "string" } };
      // It picks an option with Ajv, which it sets up without that keyword.
      const { discriminator: _discriminator, ...schema } = build(descriptionOf(workload, own));
      return setUp(workload, compile(schema), String);
    },
  },
});

export default {
  name: "encode",
  title: "Encoding",
  notes: [
    "Each writes valid data. Zod's `encode` gives a JSON value, with codecs for Dates and bigints. Sury's `encodeOrThrow` and fast-json-stringify give text.",
    "Each text is measured with `Buffer.byteLength`, as a server does before it sends it. That finishes a string which was built from pieces.",
    "okshape and Zod check all of the data first. fast-json-stringify checks only that required keys are there.",
  ],
  rivals: { "best Zod": ["zod", "zod-compiled"], "best writer of text": ["sury", "fast-json-stringify"] },
  workloads: [...workloads.map(toValue), ...[...workloads, unrepeated].map(toText)],
};
