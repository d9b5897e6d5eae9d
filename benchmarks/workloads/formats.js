import { between, hex, pick, pool, word } from "./data.js";
import { format, object } from "./describe.js";

const makeDomain = () => `${word()}.${pick(["com", "org", "co.uk"])}`;

export const formats = {
  name: "formats",
  title: "Formats",
  description: object({
    id: format("uuid"),
    email: format("email"),
    homepage: format("url"),
    createdAt: format("datetime"),
  }),
  inputs: () =>
    pool(256, () => ({
      id: `${hex(8)}-${hex(4)}-4${hex(3)}-${pick("89ab")}${hex(3)}-${hex(12)}`,
      email: `${word()}.${word()}@${makeDomain()}`,
      homepage: `https://${makeDomain()}/${word()}/${word()}?page=${between(1, 99)}`,
      createdAt: new Date(between(1e9, 2e9) * 1000).toISOString(),
    })),
};
