import type { Place } from "../../json-schema/read/document/library.ts";
import type { Linked } from "../../json-schema/read/document/linker.ts";
import type { OpenedDocument } from "../../json-schema/read/load.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { readAPI } from "../../openapi/read/load.ts";
import type { ImportedAPI } from "../../openapi/read/types.ts";
import { type DocumentFile, nameAPart } from "../json-schema-file.ts";
import { linkDiscriminated } from "./discriminators.ts";
import { withoutOneWayKeys } from "./one-way-keys.ts";
import { withUncheckedFormats } from "./unchecked-formats.ts";

/** An OpenAPI document as it holds for requests, and as it holds for responses. */
export type Directions = Readonly<Record<Side, ImportedAPI>>;

/** Links a document with the rules that a validator passes over: discriminators, one-way keys and all formats. */
function linkBothWays(opened: OpenedDocument, starts: readonly Place[]): Record<Side, Linked> {
  const linked = withUncheckedFormats(linkDiscriminated(opened, starts));
  return { input: withoutOneWayKeys(linked, "input"), output: withoutOneWayKeys(linked, "output") };
}

/** Reads a document for each direction. If it has no one-way key, one reading serves for both. */
export function readDirections(opened: OpenedDocument): Directions {
  let both: Record<Side, Linked> | undefined;
  const read = (io: Side): ImportedAPI =>
    readAPI({
      ...opened,
      link(starts) {
        // Each reading asks for the same starts.
        both ??= linkBothWays(opened, starts);
        return both[io];
      },
    });
  const input = read("input");
  return { input, output: both?.input === both?.output ? input : read("output") };
}

/** Reads a file that must have routes. `nullable` is read as most documents mean it. */
export const directionsIn = (file: DocumentFile, formats: boolean): Directions =>
  file.use({ formats, nullable: "lenient" }, (opened) => {
    const directions = readDirections(opened);
    if (directions.input.routes.length > 0) return directions;
    throw new Error(`It has no routes. ${nameAPart(file.path, "components/schemas")}`);
  });
