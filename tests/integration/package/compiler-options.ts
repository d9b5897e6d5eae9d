import { join } from "node:path";
import { here } from "../support/programs.ts";

export const nodeTypes = { types: ["node"], typeRoots: [join(here, "node_modules/@types")] };
export const strict = { target: "ES2022", module: "NodeNext", strict: true, noEmit: true };
