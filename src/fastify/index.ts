import "../kinds/chain.ts";

export { type BodyRequest, jsonBodyParser } from "./body.ts";
export type { HoldsCodec, OkshapeTypeProvider } from "./route.ts";
export { serializerCompiler } from "./serializer.ts";
export { swaggerTransforms } from "./swagger.ts";
export { type Fault, type PartValidator, validatorCompiler } from "./validator.ts";
