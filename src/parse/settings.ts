import { demandOptions, type OptionNames } from "../definition-error.ts";
import type { Messages } from "../locales/catalogue.ts";
import en from "../locales/en.ts";

/** Options of one parse. */
export interface ParseOptions {
  /** How many levels of recursion the data may have. Defaults to 512. */
  maxDepth?: number | undefined;
  /** How many issues to collect before stopping. Defaults to 1000. */
  maxIssues?: number | undefined;
  /** How many times over a parse may read its input, as shared references make it do. Defaults to 256. */
  maxRepeats?: number | undefined;
  /** Stops at the first issue. */
  abortEarly?: boolean | undefined;
  /** The language of the messages. */
  messages?: Messages | undefined;
}

/** Defaults for every parse. */
export interface Configuration extends Omit<ParseOptions, "abortEarly"> {
  /** With `false`, `new Function` is never tried, so a Content Security Policy has nothing to report. */
  compile?: boolean | undefined;
}

/** The options of one parse, with the defaults filled in. */
export interface Settings {
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly maxRepeats: number;
  readonly abortEarly: boolean;
  readonly messages: Messages;
}

export const DEFAULT_MAX_DEPTH = 512;
export const DEFAULT_MAX_ISSUES = 1000;

let defaults: Settings = {
  maxDepth: DEFAULT_MAX_DEPTH,
  maxIssues: DEFAULT_MAX_ISSUES,
  maxRepeats: 256,
  abortEarly: false,
  messages: en,
};
let verdictDefaults: Settings = { ...defaults, abortEarly: true };
let compiles = true;
/** The `Function` of a runtime that has refused to generate code, which is then not asked again. */
let refusing: unknown;

const SHARED_OPTIONS = { maxDepth: true, maxIssues: true, maxRepeats: true, messages: true } as const;
export const PARSE_OPTIONS: OptionNames<ParseOptions> = { ...SHARED_OPTIONS, abortEarly: true };

/** The options of `is`, whose settings are kept ready. */
export const ABORT_EARLY: ParseOptions = { abortEarly: true };

/** Sets the defaults of every later parse. Options that are left out keep their values. */
export function configure(configuration: Configuration): void {
  demandOptions("configure", configuration, { ...SHARED_OPTIONS, compile: true });
  defaults = overlay(configuration);
  verdictDefaults = { ...defaults, abortEarly: true };
  compiles = configuration.compile ?? compiles;
}

export const mayCompile = (): boolean => compiles && refusing !== Function;

export function noteRefusalToCompile(): void {
  refusing = Function;
}

export function settingsFor(options: ParseOptions | undefined): Settings {
  // `list.map(validator.parse)` passes an index here, and `transform(validator.parse)` a context.
  if (typeof options !== "object" || !options || "addIssue" in options) return defaults;
  return options === ABORT_EARLY ? verdictDefaults : overlay(demandOptions("parse", options, PARSE_OPTIONS));
}

function overlay(options: ParseOptions): Settings {
  return {
    maxDepth: demandLimit("maxDepth", options.maxDepth ?? defaults.maxDepth),
    maxIssues: demandLimit("maxIssues", options.maxIssues ?? defaults.maxIssues),
    maxRepeats: demandLimit("maxRepeats", options.maxRepeats ?? defaults.maxRepeats),
    abortEarly: options.abortEarly ?? false,
    messages: options.messages ?? defaults.messages,
  };
}

/** Returns an option's value, after making sure that it is a limit. Infinity is one. */
export function demandLimit(name: string, value: number): number {
  if (value >= 1) return value;
  throw new RangeError(`${name} must be 1 or more, not ${String(value)}`);
}
