import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { complete, definitionAt, diagnose, hoverAt, readSource, TRIGGERS } from "../dist/language.js";

const siblings = `role: "admin|'power user'", on: "bool?", "home?": { city: "string", "post code": "int", lines: [{ text: "string" }] }`;
const call = (fields) => `const User = Interface({ ${siblings},\n${fields} });`;

/** Runs a function at the place that `‸` marks. */
function at(marked, find) {
  const file = marked.replace("‸", "");
  return { file, found: find(readSource(file), marked.indexOf("‸")) };
}

const slice = (file, { start, end }) => file.slice(start, end);
const underlined = (file) => diagnose(readSource(file)).map(({ span }) => slice(file, span));
const labels = (marked) => at(marked, complete).found.map(({ label }) => label);

/** The file's last line once a completion is accepted. */
function accept(marked, label) {
  const { file, found } = at(marked, complete);
  const { span, text } = found.find((completion) => completion.label === label);
  return (file.slice(0, span.start) + text + file.slice(span.end)).split("\n").at(-1).replace(" });", "");
}

describe("diagnostics", () => {
  for (const [fields, ...expected] of [
    ['a: "strng", b: { c: ["int|nubmer"] }, d: `emial` as const', "strng", "nubmer", "emial"],
    [String.raw`a: "string(/\\d\"\u{1F335}\x41/)|nubmer"`, "nubmer"],
    [String.raw`a: 'int|\u0073trng?'`, String.raw`\u0073trng`],
    ['a: "int|\\\r\nstrng"', "strng"],
    ['a: "int|"', '"'],
    ['a: "when rol=admin *? int", b: "when home.cty=x *? int"', "rol", "cty"],
    ['a: "when role=admn *? int", b: "when on>1 *? int"', "admn", "on>1"],
    ['a: "when b=1 *? int", b: "when a=1 *? int", c: "when a=1 *? int"', "b", "a"],
    ['a: ["when role=admin *? int"]', "when role=admin *? int"],
    ['...base, a: "when unseen=1 *? int", b: "when home.cty=1 *? int"', "cty"],
    ['other, inner: { [key]: "x" }, a: "when other.x=1 && inner.x=1 *? int"'],
    ['a: s.literal("strng"), b: Make.union("x", "y"), c: "str" + "ing", d: big ? "x" : "y", e: "itn"', "itn"],
    [
      'a: s.array(Interface({ b: "itn" })), /* c: "x", */ d: s.string().regex(/["}]/), e: "bol"',
      "bol",
      "itn",
    ],
    ["a: `x --> $" + '{ { b: "}" }.b }`, c: "itn"', "itn"],
    ['a: ["x", "y"].join("|"), b: { on: "x" }[mode], c: "when b.z=1 *? itn"', "itn"],
    ['a: "itn"\nb: "str\nc:\nd: "bol"', "itn", "bol"],
  ]) {
    test(fields, () => assert.deepEqual(underlined(call(fields)), expected));
  }

  test("keep out of everything but an Interface call", () => {
    const wrong = '({ a: "strng" })';
    const file = `// Interface${wrong}\n/* Interface${wrong} */ 'Interface${wrong}'; \`Interface${wrong}\`;
      MyInterface${wrong}; new Interface${wrong}; Interface({}); other${wrong}; Interface({}, { a: "strng" });
      type Factory = { Interface(name: string, kind: "strng"): void };`;
    assert.deepEqual(underlined(file), []);
  });

  test("are found after JSX, regexes and divisions", () => {
    const file = `<p>Kim's</p>;\nconst a = /'"\`/, b = c / d; shorthand.Interface({ a: "itn" }); e / f`;
    assert.deepEqual(underlined(file), ["itn"]);
  });

  test("bring the library's message and fixes", () => {
    const [{ message, fixes }] = diagnose(readSource(call('a: "strng[]"')));
    assert.equal(message, 'Unknown type "strng". Did you mean "string"?');
    assert.deepEqual(fixes, ["string", "=strng"]);
  });
});

describe("a test that can never pass", () => {
  const problems = (field, condition) =>
    diagnose(
      readSource(call(`a: ${JSON.stringify(field)}, b: ${JSON.stringify(`when ${condition} *? int`)}`)),
    );

  for (const [field, condition, expected] of [
    ["admin|user", "a=admn", '"a" never has this value. Did you mean admin?'],
    ["admin|user", "a.$in(usr,guest)", '"a" never has this value. Did you mean user?'],
    ["string", "a=1234", '"a" never has this value. Did you mean "1234"?'],
    ["bool", "a='true'", '"a" never has this value. Did you mean true?'],
    ["number", "a=1.50", '"a" never has this value. Did you mean 1.5?'],
    ["number", "a=''", '"a" never has this value'],
    ["date", "a>2027", '"a" is never a number'],
    ["int", "a.$startsWith(1)", '"a" is never text'],
    ["string[]", "a.$contains(1)", '"a" can never contain this'],
    ["int?", "a.$null()", '"a" is never null. Add "|null" to it, or use .$exists()'],
  ]) {
    test(`${condition} on ${field} is a warning`, () => {
      const [{ message, isWarning }] = problems(field, condition);
      assert.deepEqual([message, isWarning], [expected, true]);
    });
  }

  test("is not any that its field can pass", () => {
    for (const [field, condition] of [
      ["positive|null", "a.$null() || a>1"],
      ["email|=0", "a=0 || a=x || a.$contains(1)"],
      ["json", "a=1 || a.b=1"],
      ["(x|y)[]|null", 'a.$contains(x) || a=["x"]'],
      ["record<string,int>", "a={} || a.b=1"],
      ["when on=true *? =x : int", "a=x || a<1"],
      [["int"], "a.$contains(1) || a=[]"],
    ]) {
      assert.deepEqual(problems(field, condition), []);
    }
  });

  test("gives way to a mistake", () => {
    assert.deepEqual(
      problems("int", "a=x && c=1").map(({ isWarning }) => isWarning),
      [false],
    );
  });
});

describe("completion", () => {
  for (const [fields, label, expected] of [
    ['a: "‸"', "email", 'a: "email"'],
    ['a: "st‸rng[]"', "string", 'a: "string[]"'],
    ["a:‸", "uuid", 'a: "uuid"'],
    ['a: "int|‸"', "date", 'a: "int|date"'],
    ['a: "url.‸"', "url.https", 'a: "url.https"'],
    ['a: "record<string, ‸>"', "int", 'a: "record<string, int>"'],
    ['a: "=‸"', "true", 'a: "=true"'],
    ['a: "when on=true *? int :‸"', "bool", 'a: "when on=true *? int :bool"'],
    ['a: "when (on=true || r‸"', "role", 'a: "when (on=true || role"'],
    ['a: "when home.lines[0].‸"', "text", 'a: "when home.lines[0].text"'],
    ['a: "when home.‸"', "post code", String.raw`a: "when home[\"post code\"]"`],
    ['a: "when role.$e‸"', "$exists", String.raw`a: "when role.\$exists()"`],
    ['a: "when role.$‸(a)"', "$in", String.raw`a: "when role.\$in(a)"`],
    ["a: 'when role = ‸'", '"power user"', `a: 'when role = "power user"'`],
  ]) {
    test(fields, () => assert.equal(accept(call(fields), label), expected));
  }

  test("offers only what fits", () => {
    assert.deepEqual(labels(call('a: "when ‸", later: "int"')), ["role", "on", "home", "later"]);
    assert.deepEqual(labels(call('a: "when on!=‸"')), ["true", "false"]);
    assert.deepEqual(labels(call('a: "when role.$in(admin,‸)"')), ["admin", '"power user"']);
    assert.deepEqual(labels(call('a: "when b=‸", b: "when on=true *? x|y : =x"')), ["x", "y"]);
    assert.deepEqual(labels(call('a: "int(‸"')), ["min,max", "min,", ",max"]);
    assert.ok(labels(call('a: "string(‸)"')).includes("/pattern/"));
    assert.ok(labels(call('a: "‸"')).includes("when"));
    assert.ok(!labels(call('a: "int|‸"')).includes("when"));
  });

  test("is silent in messages, regexes, keys and other code", () => {
    for (const fields of ['a: "int --> Use a|‸"', 'a: "string(/a|‸/)"', '"‸": "int"', 'a: s.literal("‸")']) {
      assert.deepEqual(labels(call(fields)), []);
    }
    assert.deepEqual(labels(call('a: "int|| --> Use ‸"')), []);
    assert.deepEqual(labels(`${call("")} other({ a: "‸" })`), []);
  });

  test("works in a file that stops in the middle of a string", () => {
    assert.deepEqual(labels('Interface({ role: "a|b", c: "when role=‸'), ["a", "b"]);
  });

  test("has something to offer after each trigger", () => {
    const typed = ['a: "', "a: '", "a:", 'a: "int|', 'a: "=', 'a: "int(', 'a: "url.', 'a: "when b.$'];
    assert.deepEqual(
      typed.map((text) => text.at(-1)),
      TRIGGERS,
    );
    for (const text of typed) assert.notDeepEqual(labels(`Interface({ ${text}‸`), [], text);
  });
});

describe("hover", () => {
  const words = (fields) =>
    at(call(fields), hoverAt).found?.lines.map(({ depth, text }) => " ".repeat(depth) + text);
  for (const [fields, ...expected] of [
    [
      'a: "‸string(3,20)[](1,)?"',
      "It accepts an array of at least 1 item, each text of 3 to 20 characters, or nothing.",
    ],
    ['a: "‸(int|bool)[]|null"', "It accepts (an array, each (a whole number or true or false)) or null."],
    ['a: "‸email|sms --> Pick one"', 'It accepts "email" or "sms". Its message is: Pick one'],
    [
      '"a?": "‸int(,5)|email!"',
      'It accepts a whole number, at most 5 or an email address, but not "" or 0.',
      "The field may be absent.",
    ],
    [
      'a: "‸when role.$in(a,b) && !on=true *? when home.city.$exists() *? url.ftp : =1"',
      'When role is one of "a", "b" and not (on is true), it depends:',
      " When home.city is neither absent nor null, it accepts a public FTP URL.",
      " Otherwise it accepts 1, and fills that in if the field is absent.",
      "Otherwise it drops the field.",
    ],
  ]) {
    test(fields, () => assert.deepEqual(words(fields), expected));
  }

  test("says nothing of a mistake or a key", () => {
    assert.deepEqual([words('a: "st‸rng"'), words('‸a: "int"')], [undefined, undefined]);
  });
});

describe("go to definition", () => {
  for (const [fields, key] of [
    ['a: "when ro‸le=admin *? int"', "role"],
    ['a: "when on=true *? int : when ‸home.city=x *? int"', '"home?"'],
    ['a: "when home.lines[0].te‸xt.$exists() *? int"', "text"],
    [String.raw`a: "when home[\"post‸ code\"]>1 *? int"`, '"post code"'],
    ['a: "when role=ad‸min *? int"', undefined],
    ['a: { b: "when ro‸le=admin *? int" }', undefined],
  ]) {
    test(fields, () => {
      const { file, found } = at(call(fields), definitionAt);
      assert.equal(found && slice(file, found.target), key);
    });
  }
});

test("nothing throws while a file is typed, or when a character is missing", () => {
  const whole = call(
    String.raw`...base, a: [{ b: 'string(/\\//)[]' }], c: x ? y : z, d: "when home[\"post code\"].$in(1) *? ={} --> a : int"`,
  );
  for (let offset = 0; offset <= whole.length; offset++) {
    for (const file of [whole.slice(0, offset), whole.slice(0, offset) + whole.slice(offset + 1)]) {
      const source = readSource(file);
      const found = [...diagnose(source), ...complete(source, offset), hoverAt(source, offset) ?? []].flat();
      for (const { span } of found) assert.ok(span.start <= span.end && span.end <= file.length, file);
      definitionAt(source, offset);
    }
  }
  assert.deepEqual(underlined(`Interface(${"{a:".repeat(50_000)}`), []);
});
