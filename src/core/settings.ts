import type { Messages } from "../locales/catalogue.ts";
import en from "../locales/en.ts";

/** Options of one parse. */
export interface ParseOptions {
  /** How many levels of recursion the data may have. Defaults to 512. */
  maxDepth?: number | undefined;
  /** How many issues to collect before stopping. Defaults to 1000. */
  maxIssues?: number | undefined;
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
  readonly abortEarly: boolean;
  readonly messages: Messages;
}

export const DEFAULT_MAX_DEPTH = 512;
export const DEFAULT_MAX_ISSUES = 1000;

let defaults: Settings = {
  maxDepth: DEFAULT_MAX_DEPTH,
  maxIssues: DEFAULT_MAX_ISSUES,
  abortEarly: false,
  messages: en,
};
let verdictDefaults: Settings = { ...defaults, abortEarly: true };
let compiles = true;

/** The options of `is`, whose settings are kept ready. */
export const ABORT_EARLY: ParseOptions = { abortEarly: true };

/** Sets the defaults of every later parse. Options that are left out keep their values. */
export function configure(configuration: Configuration): void {
  defaults = { ...settingsFor(configuration), abortEarly: false };
  verdictDefaults = { ...defaults, abortEarly: true };
  compiles = configuration.compile ?? compiles;
}

export const mayCompile = (): boolean => compiles;

export function settingsFor(options: ParseOptions | undefined): Settings {
  if (!options) return defaults;
  if (options === ABORT_EARLY) return verdictDefaults;
  return {
    maxDepth: limit("maxDepth", options.maxDepth ?? defaults.maxDepth),
    maxIssues: limit("maxIssues", options.maxIssues ?? defaults.maxIssues),
    abortEarly: options.abortEarly ?? false,
    messages: options.messages ?? defaults.messages,
  };
}

function limit(name: string, value: number): number {
  if (value >= 1) return value;
  throw new RangeError(`${name} must be 1 or more, not ${String(value)}`);
}
