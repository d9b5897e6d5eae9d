import { test } from "node:test";
import { here, typeCheck } from "./support/programs.ts";

test("these checks compile, so each framework gets its types from the schemas", () => typeCheck(here));
