import { FAILED, type ParseContext } from "../parse/context.ts";
import { firstFindings, pathOf } from "../parse/finding.ts";
import type { SchemaNode } from "../schema/node.ts";
import { dataOf, formOf } from "./pair.ts";
import { differences } from "./sameness.ts";
import { Finishing, type Traits } from "./stages.ts";
import { keysOf, refuse } from "./trail.ts";

/** The traits of a stage that refuses data which would come back changed. */
export const READS_BACK: Traits = { unsaid: "whether a value would be read back the same" };

function compare(written: unknown, context: ParseContext, _input: unknown, reader: SchemaNode): unknown {
  const mark = context.findings.length;
  const data = dataOf(written);
  const answer = context.attempt(reader, formOf(written));
  if (answer.output === FAILED) {
    // The reader's own issues would speak of a form that the caller never sees.
    const paths = firstFindings(answer, context.room).map((finding) => pathOf(finding));
    for (const path of new Map(paths.map((keys) => [JSON.stringify(keys), keys])).values())
      refuse(data, context, path);
    return FAILED;
  }
  for (const trail of differences(data, answer.output)) {
    refuse(data, context, keysOf(trail));
    if (context.isFull) break;
  }
  return context.findings.length > mark ? FAILED : written;
}

/** Has `reader` parse what `writer` has written, and refuses each part of the data that does not come back. */
export const readingBack = (writer: SchemaNode, reader: SchemaNode): SchemaNode =>
  new Finishing(writer, compare, reader, READS_BACK);
