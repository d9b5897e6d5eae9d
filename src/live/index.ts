import { demandOptions } from "../definition-error.ts";
import { PARSE_OPTIONS } from "../parse/settings.ts";
import type { SchemaNode } from "../schema/node.ts";
import { TEXT_OPTIONS } from "../wire/scalars.ts";
import type { FormValidatorOptions } from "./form/types.ts";
import { FormValidator } from "./form/validator.ts";
import { type StreamOptions, StreamValidator } from "./stream.ts";
import { LiveValidator, type LiveValidatorOptions } from "./validator.ts";

export type {
  CancelReason,
  FormEvents,
  FormStatus,
  FormValidatorOptions,
  PageElement,
  ServerErrors,
} from "./form/types.ts";
export type { FormValidator } from "./form/validator.ts";
export { type ItemResult, type JSONItemsOptions, jsonItems } from "./json/items.ts";
export { type JSONPartialOptions, jsonPartial } from "./json/partial.ts";
export type { PartialOutput, PartialUpdate } from "./json/partial-types.ts";
export type { JSONStream } from "./json/relay.ts";
export type { MonitorEvents } from "./monitor.ts";
export { type LineResult, type NdjsonOptions, ndjson } from "./ndjson.ts";
export type { FieldErrors, FieldValidationResult, ValidationResult } from "./result.ts";
export type { ValidationStats } from "./stats.ts";
export type { StreamOptions, StreamValidator } from "./stream.ts";
export type { Extended, StreamError, StreamEvents, Unchecked } from "./stream-events.ts";
export { validateStream } from "./validate-stream.ts";
export type { LiveValidator, LiveValidatorOptions, PartialValue } from "./validator.ts";

/** Validation of data that arrives a field or a record at a time. */
export const Live = {
  /** Checks an object that is filled in one field at a time. It needs no DOM. */
  validator<Source extends SchemaNode>(
    schema: Source,
    options: LiveValidatorOptions<Source["_input"]> = {},
  ): LiveValidator<Source["_output"], Source["_input"]> {
    demandOptions("Live.validator", options, { initial: true, ...PARSE_OPTIONS });
    return new LiveValidator(schema, options);
  },

  /** Validates records as they come, with steps, events, a bounded queue and pipes. */
  stream<Source extends SchemaNode>(
    schema: Source,
    options: StreamOptions = {},
  ): StreamValidator<Source["_output"], Source["_input"]> {
    demandOptions("Live.stream", options, { maxQueue: true, ...PARSE_OPTIONS });
    return new StreamValidator(schema, options);
  },

  /** Checks the fields of a page as `wire.form` reads them, and shows what is wrong. */
  form<Source extends SchemaNode>(
    schema: Source,
    options: FormValidatorOptions = {},
  ): FormValidator<Source["_output"]> {
    demandOptions("Live.form", options, {
      timeout: true,
      sendTimeout: true,
      ...TEXT_OPTIONS,
      ...PARSE_OPTIONS,
    });
    return new FormValidator(schema, options);
  },
};
