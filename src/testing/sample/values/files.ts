import { aimAtBound, type Built, fail, type Place, type Way } from "../place.ts";
import { clamp, type Random } from "../random.ts";
import { argumentsOf, endsOf, sizesOf } from "./checks.ts";
import { typicalDate } from "./dates.ts";
import { slug } from "./words.ts";

const LARGEST_FILE = 64 * 1024 * 1024;
export const LARGEST_FILE_AT_A_BOUND: number = 16 * 1024 * 1024;
const USUAL_SUBTYPES: Partial<Record<string, string>> = {
  image: "png",
  text: "plain",
  audio: "mpeg",
  video: "mp4",
};

/** Its content is filler, whatever its type. */
export function fileOf(size: number, wanted: string, random: Random): File {
  const [group = "", given] = wanted.split("/");
  const subtype = given === "*" ? (USUAL_SUBTYPES[group] ?? "octet-stream") : (given ?? "");
  const extension = subtype === "plain" ? "txt" : /^[a-z0-9]{2,4}$/.test(subtype) ? subtype : "bin";
  const options = { type: `${group}/${subtype}`, lastModified: typicalDate(random).getTime() };
  return new File([new Uint8Array(size).fill("x".charCodeAt(0))], `${slug(random)}.${extension}`, options);
}

export function buildFile(way: Way, place: Place, attempt: number): Built | undefined {
  const sizes = sizesOf(way);
  if (sizes.least > LARGEST_FILE) return fail(place, `It needs more than ${LARGEST_FILE} bytes`);
  const bounds = endsOf(sizes, LARGEST_FILE_AT_A_BOUND).filter((size) => size > 0);
  const size = (attempt === 0 && aimAtBound(place, way.target, bounds)) || clamp(64, sizes.least, sizes.most);
  const types = argumentsOf<string[]>(way, "mimeType").flat();
  const type =
    types.length > 0
      ? (aimAtBound(place, way.target?.part("type"), types) ?? place.random.pick(types))
      : "application/octet-stream";
  return { value: fileOf(size, type, place.random) };
}
