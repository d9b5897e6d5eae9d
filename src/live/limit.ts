/** The default limit on a line, an item or an answer: 16 MiB. */
export const DEFAULT_MAX_BYTES: number = 16 * 1024 * 1024;

/** No UTF-16 unit takes more bytes of UTF-8 than this, so short text need not be measured against a limit. */
export const MOST_BYTES_IN_UNIT = 3;

/** How many items are worked out ahead of the consumer. One at a time would cost a round of promises each. */
export const BATCH = 256;

/** A longer delay makes `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Calls back when a time limit is up, if it ever is. Returns a function that stops the timer. */
export function startTimer(milliseconds: number, expire: () => void): () => void {
  const timer = milliseconds <= LONGEST_DELAY ? setTimeout(expire, milliseconds) : undefined;
  return () => clearTimeout(timer);
}
