import { isObject } from "./guards.js";

// One plain pattern each. They know nothing of month lengths, or of the limits on a domain's length.
const uuid = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
const address = /^[\w%+-]+(?:\.[\w%+-]+)*@(?:[a-z\d-]+\.)+[a-z]{2,}$/i;
const url = /^https?:\/\/[a-z\d.-]+(?::\d+)?(?:[/?#][!-~]*)?$/i;
const datetime =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?Z$/;

export function parseFormats(value) {
  if (!isObject(value)) return;
  const { id, email, homepage, createdAt } = value;
  if (typeof id !== "string" || !uuid.test(id)) return;
  if (typeof email !== "string" || !address.test(email)) return;
  if (typeof homepage !== "string" || !url.test(homepage)) return;
  if (typeof createdAt !== "string" || !datetime.test(createdAt)) return;
  return { id, email, homepage, createdAt };
}
