import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { Live } from "../../src/live/index.ts";

const Item = s.object({ id: s.int().min(0) });
const tick = () => new Promise((resolve) => setImmediate(resolve));
const ENDINGS = ["valid", "invalid", "filtered", "error", "dropped"];

/** Lists a stream's events as `"valid 1"`. */
function log(
  stream,
  events = [...ENDINGS, "data", "queued", "validated", "pause", "resume", "drain", "destroy"],
) {
  const lines = [];
  for (const event of events) {
    stream.on(event, (value) => lines.push(`${event} ${(value?.record ?? value)?.id ?? ""}`.trim()));
  }
  return lines;
}

test("tells of each record and each control", () => {
  const stream = Live.stream(Item).filter(({ id }) => id !== 2);
  const lines = log(stream);
  expect(stream.validate({ id: 1 })).toBe(true);
  stream.pause().pause();
  expect([stream.validate({ id: 2 }), stream.validate({ id: -3 })]).toEqual([false, false]);
  expect([stream.paused, stream.queueLength]).toEqual([true, 2]);
  stream.resume().pause().validate({ id: 4 });
  stream.destroy().destroy().resume().validate({ id: 5 });
  expect(lines.join(", ")).toBe(
    "data 1, validated 1, valid 1, pause, queued 2, queued -3, resume, data 2, filtered 2, data -3, " +
      "validated -3, invalid -3, drain, pause, queued 4, dropped 4, destroy, error 5",
  );
  expect(stream.getStats()).toEqual({
    totalValidated: 2,
    validCount: 1,
    invalidCount: 1,
    filteredCount: 1,
    errorCount: 1,
    droppedCount: 1,
    errorRate: 0.5,
    startTime: expect.any(Date),
  });
});

test("listeners come and go", () => {
  const stream = Live.stream(Item);
  const heard = [];
  const listener = (text) => heard.push(text);
  expect(stream.on("note", listener).once("note", listener).emit("note", "a")).toBe(true);
  stream.emit("note", "b");
  expect(stream.off("note", listener).emit("note", "c")).toBe(false);
  const stops = [
    stream.onValid(({ id }) => heard.push(id)),
    stream.onInvalid((_, errors) => heard.push(errors)),
    stream.onStats(({ totalValidated }) => heard.push(`${totalValidated} so far`)),
  ];
  for (const id of [7, -1]) stream.validate({ id });
  for (const stop of stops) stop();
  stream.on("valid", listener).off("valid").validate({ id: 8 });
  expect(heard).toEqual(["a", "a", "b", 7, "1 so far", { id: ["Must be at least 0"] }, "2 so far"]);
});

test("a step that copies a record lets no undeclared key through", () => {
  const stream = Live.stream(Item).map((data) => ({ ...structuredClone(data), log: [...data.log, "seen"] }));
  const valid = [];
  stream.onValid((data) => valid.push(data));
  stream.validate({ id: 1, log: [], roles: ["admin"], meta: { since: new Date(0) } });
  expect(valid).toEqual([{ id: 1, log: ["seen"] }]);
});

test("valid gets the output, and the undeclared keys that steps added or changed", () => {
  const schema = s.object({
    name: s.string().trim(),
    secret: s.when({ name: s.literal("root") }, s.string()),
  });
  const stream = Live.stream(schema)
    .transform((data) => Object.assign(data, { source: "api", secret: "x" }))
    .map((data) => ({ ...data, name: data.name.toUpperCase(), seen: data.seen + 1 }));
  const valid = [];
  stream.onValid((data) => valid.push(data));
  stream.validate({ name: " kim ", seen: 1, isAdmin: true });
  expect(valid).toEqual([{ name: "KIM", seen: 2, source: "api" }]);
});

test("an error carries its record, and throws if nobody listens", () => {
  const stream = Live.stream(Item, { maxQueue: 1 }).map(({ id }) => ({ id: id.valueOf() }));
  expect(() => stream.validate({})).toThrow(
    expect.objectContaining({ code: "CALLBACK_THREW", record: {}, cause: expect.any(TypeError) }),
  );
  stream.pause().validate({ id: 1 });
  expect(() => stream.validate({ id: 2 })).toThrow(
    expect.objectContaining({ code: "QUEUE_FULL", record: { id: 2 } }),
  );
  expect(() => Live.stream(Item, { maxQueue: Number.NaN })).toThrow(RangeError);
});

test("a listener that throws loses no record", () => {
  const stream = Live.stream(Item).pause();
  const lines = log(stream, ["valid"]);
  stream.once("data", () => JSON.parse("{"));
  for (const id of [1, 2]) stream.validate({ id });
  expect(() => stream.resume()).toThrow(SyntaxError);
  expect(lines).toEqual(["valid 1", "valid 2"]);
});

test("a pipe waits for its destination, and cannot be a loop", () => {
  const [source, destination] = [Live.stream(Item), Live.stream(Item, { maxQueue: 1 })];
  const lines = log(source.pipe(destination).pause(), ENDINGS);
  for (const id of [1, -2, 3, 4]) source.validate({ id });
  expect([source.queueLength, destination.queueLength]).toEqual([3, 1]);
  destination.resume();
  source.unpipe(destination).validate({ id: 5 });
  expect(lines).toEqual(["valid 1", "valid 3", "valid 4"]);
  expect(() => source.pipe(destination).pipe(source)).toThrow(TypeError);
});

test("a full queue passes through a pipe without filling the stack", () => {
  const source = Live.stream(Item).pause();
  const last = source.pipe(Live.stream(Item)).pipe(Live.stream(Item)).pause();
  for (let id = 0; id < 100_000; id++) source.validate({ id });
  source.resume();
  expect(last.resume().getStats().validCount).toBe(100_000);
});

test("in any order of controls, each record is accounted for once, in order", async () => {
  const control = fc.record({
    // Repeats weigh the choice, so that most runs are not destroyed at once.
    name: fc.constantFrom(
      ...Array(12).fill("validate"),
      ...Array(3).fill(["pause", "resume", "resume", "pipe", "tick"]).flat(),
      "unpipe",
      "destroy",
    ),
    target: fc.constantFrom(0, 0, 1),
    fate: fc.constantFrom("valid", "valid", "valid", "invalid", "filtered", "error"),
    isSlow: fc.boolean(),
    during: fc.constantFrom(undefined, undefined, "data", "queued", "validated", "valid", "drain", "resume"),
  });
  const seen = new Set();
  const holds = async (controls, maxQueue) => {
    const schema = s.object({ id: s.int(), fate: s.literal("valid"), isSlow: s.boolean() });
    const decide = ({ fate }) => (fate === "error" ? JSON.parse("{") : fate !== "filtered");
    const filter = (record) => (record.isSlow ? Promise.resolve(record).then(decide) : decide(record));
    const streams = [0, 1].map(() => Live.stream(schema, { maxQueue }).filter(filter));
    const [source, destination] = streams;
    const books = streams.map((stream) => {
      const book = { given: [], refused: [], ended: [] };
      const validate = stream.validate.bind(stream);
      stream.validate = (record) => book.given.push(record.id) && validate(record);
      for (const ending of ENDINGS) {
        stream.on(ending, (value) => {
          const { id, fate } = value.record ?? value;
          const isRefused = ending === "error" && value.code !== "CALLBACK_THREW";
          book[isRefused ? "refused" : "ended"].push(id);
          if (!isRefused && ending !== "dropped" && ending !== fate) book.wrong = id;
          seen.add(value.code ?? ending);
        });
      }
      return book;
    });
    let next = 0;
    const act = ({ name, target, fate, isSlow }) => {
      if (name === "validate") source.validate({ id: next++, fate, isSlow });
      else if (name === "pipe") destination.destroyed || source.pipe(destination);
      else streams[target][name]();
    };
    for (const step of controls) {
      if (step.name === "tick") await tick();
      else if (step.during) streams[step.target].once(step.during, () => act(step));
      else act(step);
    }
    do {
      for (const stream of streams) stream.resume();
      await tick();
    } while (streams.some(({ paused }) => paused));
    for (const [index, { given, refused, ended, wrong }] of books.entries()) {
      expect(ended).toEqual(given.filter((id) => !refused.includes(id)));
      expect([refused.length + ended.length, wrong]).toEqual([given.length, undefined]);
      const { totalValidated, filteredCount, errorCount, droppedCount } = streams[index].getStats();
      expect(totalValidated + filteredCount + errorCount + droppedCount).toBe(given.length);
    }
    // Backpressure keeps a pipe from ever overflowing its destination.
    expect(books[1].refused).toEqual([]);
  };
  const runs = fc.array(control, { maxLength: 60, size: "max" });
  await fc.assert(fc.asyncProperty(runs, fc.constantFrom(1, 3, 1000), holds), { seed: 6, numRuns: 2000 });
  expect([...seen].sort().join()).toBe("CALLBACK_THREW,DESTROYED,QUEUE_FULL,dropped,filtered,invalid,valid");
});
