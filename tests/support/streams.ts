export const tick = () => new Promise((resolve) => setImmediate(resolve));

export const sourceOf = (chunks) =>
  new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });

export const through = (transform, chunks) => Array.fromAsync(sourceOf(chunks).pipeThrough(transform));

/** Text or bytes in chunks of one size. */
export const inChunks = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
    whole.slice(index * size, (index + 1) * size),
  );

/** The forms in which a stream takes text. */
export const ENCODINGS = {
  text: (text) => text,
  textMarked: (text) => `\ufeff${text}`,
  utf8: (text) => Buffer.from(text),
  utf8Marked: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
