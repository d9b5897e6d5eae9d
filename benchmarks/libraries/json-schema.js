import { bound } from "./translate.js";

const keywordsFor = (lower, upper) => (bounds) =>
  bound(
    {},
    bounds,
    (keywords, min) => ({ ...keywords, [lower]: min }),
    (keywords, max) => ({ ...keywords, [upper]: max }),
  );

export const lengthKeywords = keywordsFor("minLength", "maxLength");
export const rangeKeywords = keywordsFor("minimum", "maximum");
export const itemKeywords = keywordsFor("minItems", "maxItems");
export const formatNames = { email: "email", uuid: "uuid", url: "uri", datetime: "date-time" };
