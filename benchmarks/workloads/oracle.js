// What a description means, worked out with no library: the right output, and inputs that must be refused.

const nearMisses = {
  email: "name.example.com",
  uuid: "123e4567-e89b-42d3-a456-42661417400g",
  url: "no address",
  datetime: "2020-13-01T10:00:00Z",
};

/** Looks through the wrappers and unions, to the description that applies to this value. */
function resolve(description, value) {
  const { kind, inner, define, tag, options } = description;
  if (inner && value !== null) return resolve(inner, value);
  if (kind === "recursive") return resolve(define(description), value);
  if (kind === "tagged") return options.find(({ fields }) => fields[tag].value === value[tag]);
  return description;
}

/** The value without the keys that the description does not declare. */
export function expectedOutput(description, value) {
  const { item, fields } = resolve(description, value);
  if (item) return value.map((each) => expectedOutput(item, each));
  if (!fields) return value;
  const present = Object.keys(fields).filter((key) => key in value);
  return Object.fromEntries(present.map((key) => [key, expectedOutput(fields[key], value[key])]));
}

function* wrongValues({ kind, name, min, max }, value) {
  const sized =
    { string: (size) => "x".repeat(size), array: (size) => new Array(size).fill(value[0]) }[kind] ?? Number;
  yield typeof value === "boolean" || value === null ? 0.5 : true;
  if (min !== undefined) yield sized(min - 1);
  if (max !== undefined) yield sized(max + 1);
  if (kind === "integer") yield value + 0.5;
  if (kind === "literal" || kind === "oneOf") yield "unheard of";
  if (kind === "format") yield nearMisses[name];
}

/** Copies of a valid value that each break one rule, with the place of the damage. Arrays suffer at their end. */
export function* damagedCopies(description, value, place = "input") {
  const resolved = resolve(description, value);
  for (const wrong of wrongValues(resolved, value)) yield [place, wrong];
  if (resolved.item && value.length > 0) {
    for (const [where, wrong] of damagedCopies(resolved.item, value.at(-1), `${place}[]`)) {
      yield [where, value.with(-1, wrong)];
    }
  }
  for (const [key, field] of Object.entries(resolved.fields ?? {})) {
    if (!(key in value)) continue;
    const { [key]: present, ...others } = value;
    if (field.kind !== "optional") yield [`${place}.${key} (absent)`, others];
    for (const [where, wrong] of damagedCopies(field, present, `${place}.${key}`)) {
      yield [where, { ...value, [key]: wrong }];
    }
  }
}
