import { compile } from "zod";
import * as plain from "./zod.js";

export { checker, output, parser, reporter } from "./zod.js";

export const build = (description) => compile(plain.build(description));
export const buildSmall = () => compile(plain.buildSmall());
