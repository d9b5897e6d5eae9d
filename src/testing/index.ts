import "../kinds/chain.ts";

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
