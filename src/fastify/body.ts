import type { SchemaNode } from "../schema/node.ts";
import { isJSONText, jsonText } from "../wire/json-text.ts";

/** As much of Fastify's request as `jsonBodyParser` reads. */
export interface BodyRequest {
  getValidationFunction(httpPart: "body"): unknown;
  readonly server: {
    readonly initialConfig: { readonly onProtoPoisoning?: string; readonly onConstructorPoisoning?: string };
    getDefaultJsonParser(onProtoPoisoning: never, onConstructorPoisoning: never): CallableFunction;
  };
}

/** The bodies that `jsonBodyParser` has left for the validator. Any other bytes are a value like any other. */
const unread = new WeakSet<object>();

/** The validators that know what to do with such a body. A route may have a compiler of its own. */
export const bytesValidators: WeakSet<object> = new WeakSet();

export const isUnreadJSON = (body: unknown): boolean => unread.has(Object(body));

/**
 * For `app.addContentTypeParser("application/json", { parseAs: "buffer" }, jsonBodyParser)`. It leaves a body as
 * bytes for `validatorCompiler` to read as `wire.jsonText` does. Fastify still parses that of any other route.
 */
export function jsonBodyParser(
  request: BodyRequest,
  body: Uint8Array | string,
  done: (error: Error | null, body?: unknown) => void,
): void {
  if (
    typeof body !== "string" &&
    body.length > 0 &&
    bytesValidators.has(Object(request.getValidationFunction("body")))
  ) {
    unread.add(body);
    done(null, body);
    return;
  }
  const { server } = request;
  const { onProtoPoisoning = "error", onConstructorPoisoning = "error" } = server.initialConfig;
  // They are Fastify's own settings, handed back to it.
  const parse = server.getDefaultJsonParser(onProtoPoisoning as never, onConstructorPoisoning as never);
  parse(request, body.toString(), done);
}

/** The schema that reads the bytes of a body. One that `wire.jsonText` made keeps its options. */
export const bytesReaderFor = (source: SchemaNode): SchemaNode =>
  isJSONText(source) ? source : jsonText(source);
