import { diffDocuments } from "../../src/cli/diff/documents.ts";
import { readDirections } from "../../src/cli/diff/reading.ts";
import { openDocument } from "../../src/json-schema/read/load.ts";

/** A document as the command reads it. */
export const directionsOf = (document) =>
  readDirections(openDocument("test", document, { formats: true, nullable: "lenient" }));

/** The changes that the command finds between two OpenAPI documents. */
export const changesBetween = (before, after) =>
  diffDocuments(directionsOf(before), directionsOf(after), () => {});
