import "../kinds/chain.ts";

export {
  type CompareOptions,
  type Comparison,
  compare,
  type Finding,
  type Verdict,
} from "./compare/index.ts";
export {
  type CounterSample,
  counterSamples,
  type Overrides,
  type SampleOptions,
  type SamplesOptions,
  type SeedOptions,
  sample,
  samples,
} from "./sample/index.ts";
export type { ReadsText, Sketch } from "./sample/overrides.ts";
