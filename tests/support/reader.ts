import { spyOn } from "bun:test";
import { FastReader } from "../../src/wire/json-reader/index.ts";

/**
 * Counts the bodies that generated readers read (`hits`) or leave to the ordinary path (`misses`). With `isEager`,
 * they never wait to warm up, and never rest.
 */
export function watchReaders({ isEager = true } = {}) {
  const { read } = FastReader.prototype;
  const counts = { hits: 0, misses: 0, stop: () => spy.mockRestore() };
  const spy = spyOn(FastReader.prototype, "read").mockImplementation(function (body) {
    if (isEager) this.wait = 0;
    const value = read.call(this, body);
    counts[value === undefined ? "misses" : "hits"]++;
    spy.mockClear();
    return value;
  });
  return counts;
}
