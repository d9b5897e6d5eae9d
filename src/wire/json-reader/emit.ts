import { type Code, identifier, join, js } from "../../compiler/code.ts";
import { emitLiteralEntry, emitWrite } from "../../kinds/object/field.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { writeField } from "../../values.ts";
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  NINE,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
} from "../json-signs.ts";
import { cursor } from "./cursor.ts";
import { readNumber } from "./numbers.ts";
import { type ArrayOutline, type ObjectOutline, type Outline, outlinesOf } from "./outline.ts";
import { BROKEN, DEEPEST, skipSpace, skipValue } from "./skip.ts";
import { emitChoice, emitSees, spell } from "./spellings.ts";
import { readString } from "./strings.ts";
import { findKey, readScalar, readWhole, UNDECLARED } from "./values.ts";

/** What the reader must leave to the ordinary path, besides text that is not JSON. */
export interface Exceptions {
  readonly repeatedKeys: boolean;
  /** Whether one of these schemas, or with `isWhole` any below them, needs the digits of a large number. */
  needsDigits(schemas: readonly SchemaNode[], isWhole: boolean): boolean;
}

/** Reads the loaded body, which has this length. It gives undefined where the ordinary path must. */
export type Reader = (length: number) => unknown;

/** Past this many listed values, a string is built and the schema looks it up. */
const MOST_LISTED = 256;

/** Adding a key that the engine has not seen in code is slow, and after a dozen the object becomes a hash table. */
const MOST_OTHER_KEYS = 4;

// Each generated function takes `at`, the position of its value, and `depth`. Like those of values.ts, it returns the
// value and moves the cursor, or returns undefined.

/** Moves `at` past any space, and leaves the byte that is there in `byte`. */
const NEXT = js`if ((byte = view.getUint8(at)) <= ${SPACE} && (byte !== ${SPACE} || (byte = view.getUint8(++at)) <= ${SPACE}))
  byte = view.getUint8(at = ${skipSpace}(at));`;
const START = js`const view = ${cursor}.view; let byte, value;`;

/** The source of a schema's `Reader`. */
export function emitReader(root: SchemaNode, exceptions: Exceptions): Code {
  const writer = new Writer(exceptions);
  const [top] = outlinesOf(root) as [Outline]; // There is always the root's.
  const read = writer.value(top);
  return js`(() => {
    ${writer.functions()}
    return function read(length) {
      ${START} let at = 0; const depth = 0;
      ${read} ${NEXT}
      return at === length ? value : undefined;
    };
  })()`;
}

class Writer {
  private readonly wanted = new Map<unknown, { name: Code; body: () => Code }>();
  private names = 0;

  constructor(private readonly exceptions: Exceptions) {}

  /** Declares every function that has been called. Writing one may call for more. */
  functions(): Code {
    const declarations: Code[] = [];
    for (const { name, body } of this.wanted.values())
      declarations.push(js`function ${name}(at, depth) { ${START} ${body()} }`);
    return join(declarations, "\n");
  }

  /** Calls the one function that there is for `subject`. */
  private call(subject: unknown, body: () => Code): Code {
    const wanted = this.wanted.get(subject) ?? { name: identifier(this.names++), body };
    this.wanted.set(subject, wanted);
    return js`${wanted.name}(at, depth + 1)`;
  }

  /** Reads the next value into `value`, and moves `at` past it. */
  value(outline: Outline): Code {
    const needsDigits = this.exceptions.needsDigits(outline.schemas, outline.isWhole);
    const isLarge = js`typeof value === "number" && Math.abs(value) > ${Number.MAX_SAFE_INTEGER}`;
    return js`${NEXT} value = ${this.expression(outline, needsDigits)};
      if (value === undefined ${needsDigits ? js`|| ${isLarge}` : js``}) return;
      at = ${cursor}.at;`;
  }

  /** A scalar of any type is read at any place, so that the schema can say what is wrong with it. */
  private expression(outline: Outline, needsDigits: boolean): Code {
    const { schemas, isWhole, object, array, tagged } = outline;
    let code = js`${readScalar}(at)`;
    if (isWhole) return this.exceptions.repeatedKeys ? code : js`${readWhole}(at, ${needsDigits})`;
    const sorts = schemas.flatMap((schema) => schema._valueTypes("input"));
    if (sorts.some(({ type }) => type === "number"))
      code = js`byte <= ${NINE} && byte !== ${QUOTE} ? ${readNumber}(at) : ${code}`;
    const texts = sorts.filter(({ type }) => type === "string");
    const listed = [...new Set(texts.flatMap(({ values = [] }) => values as string[]))]; // That is their type.
    if (texts.some(({ values }) => !values)) code = js`byte === ${QUOTE} ? ${readString}(at) : ${code}`;
    else if (listed.length > 0 && listed.length <= MOST_LISTED)
      code = js`byte === ${QUOTE} ? ${this.call(JSON.stringify(listed), () => emitListed(listed))} : ${code}`;
    if (array) code = js`byte === ${OPEN_ARRAY} ? ${this.call(array, () => this.array(array))} : ${code}`;
    if (!object && !tagged) return code;
    const read = tagged ? this.call(tagged, () => this.tagged(outline, tagged)) : this.objectOf(outline);
    return js`byte === ${OPEN_OBJECT} ? ${read} : ${code}`;
  }

  private objectOf({ object }: Outline): Code {
    return object ? this.call(object, () => this.object(object)) : js`undefined`;
  }

  private array({ leading, rest }: ArrayOutline): Code {
    const item = (outline: Outline): Code => js`${this.value(outline)} items.push(value);
      ${NEXT} at++;
      if (byte !== ${COMMA}) break list;`;
    return js`if (depth > ${DEEPEST}) return;
      const items = [];
      at++; ${NEXT}
      if (byte === ${CLOSE_ARRAY}) at++;
      else list: { ${join(leading.map(item), "\n")} for (;;) { ${item(rest)} } }
      ${cursor}.at = at;
      return byte === ${CLOSE_ARRAY} ? items : undefined;`;
  }

  /** Where the tag comes first, only its option's fields are read. Otherwise those of every option are. */
  private tagged(outline: Outline, { key, byTag }: NonNullable<Outline["tagged"]>): Code {
    const choices = [...byTag].map(([tag, narrowed]) => ({
      spelling: spell(tag),
      // The key may come again, with another tag.
      whenSeen: js`at = start; value = ${this.objectOf(narrowed)}; return value?.[${key}] === ${tag} ? value : undefined;`,
    }));
    const spelling = spell(key);
    return js`const start = at++; ${NEXT}
      if (${emitSees(spelling)}) {
        at += ${spelling.length}; ${NEXT} at++; ${NEXT}
        ${emitChoice(choices)}
      }
      at = start;
      return ${this.objectOf(outline)};`;
  }

  /**
   * Reads an object's members in any order. After each declared key it expects the next, written tightly, and
   * falls through to its case.
   */
  private object(outline: ObjectOutline): Code {
    const { isAlone, fields, rest } = outline;
    const builder = typeof rest === "object" || !isAlone ? keyByKey : this.literal(outline);
    const refusingRepeat = (isRepeat: Code): Code =>
      this.exceptions.repeatedKeys ? js`if (${isRepeat}) return;` : js``;
    const cases = fields.map(({ key, outline: inner }, index) => {
      const next = fields[index + 1] && spell(fields[index + 1]?.key ?? "", ",", ":");
      return js`case ${index}: ${refusingRepeat(builder.has(key))} ${this.value(inner)} ${builder.store(key)}
        ${next ? js`if (!(${emitSees(next)})) break; at += ${next.length};` : js`break;`}`;
    });
    const keys = fields.map(({ key }, index) => {
      const spelling = spell(key);
      return { spelling, whenSeen: js`field = ${index}; at += ${spelling.length}; break found;` };
    });
    const places = new Map(fields.map(({ key }, index) => [key, index]));
    const keepsOthers = typeof rest === "object";
    const otherKey = keepsOthers
      ? js`if ((key = ${readString}(at)) === undefined) return;
        field = ${fields.length > 0 ? js`${places}.get(key) ??` : js``} ${UNDECLARED};`
      : js`if ((field = ${findKey}(at, ${places})) === undefined) return;`;
    const otherValue = keepsOthers
      ? js`${refusingRepeat(js`Object.hasOwn(object, key)`)} ${this.handingOn(outline)} ${this.value(rest)} ${writeField}(object, key, value);`
      : rest === "refused" || this.exceptions.repeatedKeys
        ? js`return;`
        : js`if ((at = ${skipValue}(at)) === ${BROKEN}) return;`;
    return js`if (depth > ${DEEPEST}) return;
      const start = at; let field, key, others = 0; ${builder.start}
      at++; ${NEXT}
      if (byte === ${CLOSE_OBJECT}) at++;
      else for (;;) {
        found: {
          ${emitChoice(keys)}
          if (byte !== ${QUOTE}) return;
          ${otherKey} at = ${cursor}.at;
        }
        ${NEXT} at++;
        if (byte !== ${COLON}) return;
        switch (field) { ${join(cases, "\n")} default: ${otherValue} }
        ${NEXT} at++;
        if (byte === ${CLOSE_OBJECT}) break;
        if (byte !== ${COMMA}) return;
        ${NEXT}
      }
      ${builder.finish} ${cursor}.at = at;
      return object;`;
  }

  /** Leaves an object to `JSON.parse` once it turns out to have many keys that are not declared. */
  private handingOn({ schemas }: ObjectOutline): Code {
    const read = js`${readWhole}(start, ${this.exceptions.needsDigits(schemas, true)})`;
    return this.exceptions.repeatedKeys ? js`` : js`if (++others > ${MOST_OTHER_KEYS}) return ${read};`;
  }

  /** Keeps each field in a variable, so that the object has one shape whatever order its keys came in. */
  private literal({ fields }: ObjectOutline): Builder {
    const variables = new Map(fields.map(({ key }) => [key, identifier(this.names++)]));
    const required = fields.filter(({ isRequired }) => isRequired).map(({ key }) => key);
    const optional = fields.filter(({ isRequired }) => !isRequired).map(({ key }) => key);
    const has = (key: string): Code => js`${variables.get(key)} !== undefined`;
    const entries = required.map((key) => emitLiteralEntry(key, js`${variables.get(key)}`));
    const additions = optional.map(
      (key) => js`if (${has(key)}) ${emitWrite(js`object`, key, js`${variables.get(key)}`)}`,
    );
    return {
      start: js`let ${join([js`object`, ...variables.values()], ",")};`,
      has,
      store: (key) => js`${variables.get(key)} = value;`,
      finish: js`if (!(${join([js`true`, ...required.map(has)], "&&")})) return;
        object = { ${join(entries, ",")} }; ${join(additions, "\n")}`,
    };
  }
}

/** How the generated code puts the variable `object` together. */
interface Builder {
  readonly start: Code;
  has(key: string): Code;
  store(key: string): Code;
  readonly finish: Code;
}

/** Keeps the keys in the order of the text, which shows where other keys are kept or reported. */
const keyByKey: Builder = {
  start: js`const object = {};`,
  has: (key) => js`Object.hasOwn(object, ${key})`,
  store: (key) => emitWrite(js`object`, key, js`value`),
  finish: js``,
};

/** Reads a string that is likely to be one of these, and then builds none. */
function emitListed(texts: readonly string[]): Code {
  const choices = texts.map((text) => {
    const spelling = spell(text);
    return { spelling, whenSeen: js`${cursor}.at = at + ${spelling.length}; return ${text};` };
  });
  return js`${emitChoice(choices)} return ${readString}(at);`;
}
