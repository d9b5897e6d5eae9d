import { describe, expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stringify } from "yaml";
import { fromOpenAPI } from "../../src/openapi/index.ts";
import { root } from "../support/typescript.ts";
import { changesBetween } from "./diff-support.ts";
import { commandIn, folderWith, program, refusal, runtimes } from "./support.ts";

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const content = (schema) => ({ content: { "application/json": { schema } } });
const answer = (schema) => ({ 200: { description: "", ...content(schema) } });

/** A small API, after an edit. */
function api(edit = (_parts) => {}) {
  const User = {
    type: "object",
    required: ["id", "name"],
    properties: { id: { type: "integer", readOnly: true }, name: { type: "string" }, role: ref("Role") },
  };
  const schemas = {
    User,
    Role: { type: "string", enum: ["admin", "guest"] },
    Staff: { allOf: [ref("User"), { type: "object", properties: { desk: { type: "integer" } } }] },
  };
  const limit = { name: "limit", in: "query", schema: { type: "integer", maximum: 100 } };
  const token = { name: "X-Token", in: "header", required: true, schema: { type: "string" } };
  const id = { name: "id", in: "path", required: true, schema: { type: "integer" } };
  const shared = () => [{ $ref: "#/components/parameters/limit" }];
  const list = { parameters: shared(), responses: answer({ type: "array", items: ref("User") }) };
  const create = {
    parameters: [token],
    requestBody: content(ref("User")),
    responses: { 204: { description: "" } },
  };
  const read = { parameters: [id], responses: answer(ref("User")) };
  read.responses[200].headers = { ETag: { required: true, schema: { type: "string" } } };
  const paths = {
    "/users": { get: list, post: create },
    "/users/{id}": { get: read },
    "/staff": { get: { parameters: shared(), responses: answer(ref("Staff")) } },
  };
  edit({ ...schemas, paths, list, create, read, limit, token, id, fields: User.properties });
  const document = { openapi: "3.0.3", info: { title: "Users", version: "1" }, paths };
  return { ...document, components: { schemas, parameters: { limit } } };
}

/** Each change on one line, with the routes that it reaches. */
const changesOf = (edit, before = api()) =>
  changesBetween(before, api(edit)).map(
    ({ verdict, component, path, reason, uses }) =>
      `${verdict} ${[component ?? uses[0].place, ...path].join(".")}: ${reason} (${uses.map(({ route }) => route).join(", ")})`,
  );

const READERS = "(GET /users, GET /users/{id}, GET /staff)";

describe("two documents", () => {
  test.each(
    Object.entries({
      "no edit": () => {},
      "a new route": ({ paths, list }) => Object.assign(paths, { "/teams": { get: list } }),
      "a new optional key": ({ fields }) => Object.assign(fields, { age: { type: "integer" } }),
      "an optional key that is gone": ({ fields }) => delete fields.role,
      "a new required key that is never sent": ({ User, fields }) => {
        fields.since = { type: "string", readOnly: true };
        User.required.push("since");
      },
      "a new optional parameter": ({ list }) =>
        list.parameters.push({ name: "q", in: "query", schema: { type: "string" } }),
      "a parameter that becomes any text": ({ id }) => Object.assign(id, { schema: { type: "string" } }),
      "a header in another case": ({ token }) => Object.assign(token, { name: "x-token" }),
      "another name in a path": ({ paths, id }) => {
        id.name = "userId";
        paths["/users/{userId}"] = paths["/users/{id}"];
        delete paths["/users/{id}"];
      },
      "a newly listed error": ({ read }) => Object.assign(read.responses, { 404: { description: "" } }),
      "a range of media types": ({ create }) =>
        Object.assign(create.requestBody, { content: { "application/*": { schema: ref("User") } } }),
    }),
  )("%s is compatible", (_name, edit) => {
    expect(changesOf(edit)).toEqual([]);
  });

  test.each([
    [
      ({ fields }) => Object.assign(fields.name, { nullable: true }),
      `User.name: Now returns null ${READERS}`,
    ],
    [
      ({ fields }) => Object.assign(fields.name, { maxLength: 9 }),
      "User.name: Now requires max(9) (POST /users)",
    ],
    [({ User }) => User.required.pop(), `User.name: No longer always returns this key ${READERS}`],
    [({ Role }) => Role.enum.push("owner"), `Role: Now returns "owner" ${READERS}`],
    [({ Role }) => Role.enum.pop(), 'Role: No longer accepts "guest" (POST /users)'],
    [({ limit }) => limit.schema.maximum--, "query.limit: Now requires max(99) (GET /users, GET /staff)"],
    [
      ({ read }) =>
        read.parameters.push({ name: "session", in: "cookie", required: true, schema: { type: "string" } }),
      "cookie.session: Now requires this cookie (GET /users/{id})",
    ],
    [({ paths }) => delete paths["/staff"], "route: The route is gone (GET /staff)"],
    [
      ({ create }) => Object.assign(create.requestBody, { required: true }),
      "body: Now requires a body (POST /users)",
    ],
    [
      ({ create }) => Object.assign(create.requestBody, { content: { "text/csv": {} } }),
      "body: No longer accepts application/json (POST /users)",
    ],
    [
      ({ create }) => Object.assign(create, { responses: { 201: { description: "" } } }),
      "response 201: Now returns this status (POST /users)",
    ],
    [
      ({ read }) => delete read.responses[200].content,
      "response 200: No longer returns application/json (GET /users/{id})",
    ],
    [
      ({ read }) => delete read.responses[200].headers,
      "response 200 header.ETag: No longer always returns this header (GET /users/{id})",
    ],
  ])("a break is told once, with its routes: %#", (edit, line) => {
    expect(changesOf(edit)).toEqual([`breaking ${line}`]);
  });

  test("a parameter's example must also fail as text", () => {
    const [numbers, texts] = [[1], ["1"]].map(
      (values) =>
        ({ limit }) =>
          Object.assign(limit, { schema: { enum: values } }),
    );
    expect(changesOf(texts, api(numbers))).toEqual([expect.stringMatching(/^unknown query.limit/)]);
  });

  test("another style is unknown", () => {
    expect(changesOf(({ id }) => Object.assign(id, { style: "label" }))).toEqual([
      "unknown path: id is now written in the style label, and was simple (GET /users/{id})",
    ]);
  });
});

const changed = api(({ Role, paths }) => {
  Role.enum.push("owner");
  delete paths["/staff"];
});
const yaml = stringify(api());
const folder = folderWith({
  "old.json": api(),
  "new.json": changed,
  "old.yaml": yaml,
  "windows.YML": Buffer.from(`\ufeff# Users\r\n---\r\n${yaml.replaceAll("\n", "\r\n")}`, "utf16le"),
  "split.yaml": stringify(api(({ fields }) => Object.assign(fields, { name: { $ref: "parts/name.yaml" } }))),
  "parts/name.yaml": "base: &text { type: string }\n<<: *text",
  "twice.yaml": "type: string\ntype: integer",
  "several.yaml": "type: string\n---\ntype: integer",
  "empty.yaml": "",
  "swagger.json": { swagger: "2.0" },
  "bare.json": { ...api(), paths: {} },
  "letters.json": { type: "string", pattern: "^[a-z]+$" },
  "same-letters.json": { type: "string", pattern: "^[a-z][a-z]*$" },
  "text.json": { type: "string" },
  "email.json": { type: "string", format: "email" },
  "louder.json": { properties: { "\x1b[2J": { type: "string" } }, required: ["\x1b[2J"] },
  "anything.json": {},
  "schemas.js": `
    import { s } from "okshape";
    export const Old = s.object({ at: s.date() });
    export const New = s.object({ at: s.date().min(new Date(0)) });
    export const More = Old.extend({ note: s.string().optional() });`,
});
const diff = (args) => commandIn(folder)(`diff ${args}`);
const COMPATIBLE = { status: 0, out: ["Compatible"], err: [] };

describe.each(Object.entries(runtimes))("on %s", (_name, runtime) => {
  test("a break is printed with its example and its routes", () => {
    const { status, out, err } = commandIn(folder, runtime)("diff old.yaml new.json");
    expect({ status, err }).toEqual({ status: 1, err: [] });
    expect(out).toEqual([
      "Component Role",
      '  breaking: Now returns "owner"',
      expect.stringMatching(/^ {4}example \(GET \/users, response 200\): \[\{"id":.*"role":"owner"\}\]$/),
      "  reaches 2 routes:",
      "    GET /users",
      "    GET /users/{id}",
      "",
      "GET /staff",
      "  breaking: The route is gone",
      "",
      "Breaking: 2 breaks",
    ]);
  });
});

test.each(["old.json", "old.yaml", "windows.YML", "split.yaml"])("%s is the same document", (file) => {
  expect(diff(`old.json ${file}`)).toEqual(COMPATIBLE);
});

test("--json has each finding with its uses, and an example that the two documents differ on", () => {
  const { status, out } = diff("old.json new.json --json");
  const { verdict, findings } = JSON.parse(out.join("\n"));
  expect([status, verdict]).toEqual([1, "breaking"]);
  expect(findings).toEqual([
    {
      verdict: "breaking",
      io: "output",
      component: "Role",
      path: [],
      reason: 'Now returns "owner"',
      example: expect.any(Array),
      uses: [
        { route: "GET /users", place: "response 200", path: ["*", "role"] },
        { route: "GET /users/{id}", place: "response 200", path: ["role"] },
      ],
    },
    {
      verdict: "breaking",
      io: "input",
      path: [],
      reason: "The route is gone",
      uses: [{ route: "GET /staff", place: "route", path: [] }],
    },
  ]);
  const accepts = (document) => fromOpenAPI(document).routes[0].responses[200].schema.is(findings[0].example);
  expect([accepts(api()), accepts(changed)]).toEqual([false, true]);
});

test("two schemas are compared on the side that is asked for", () => {
  const example = "{ at: 1969-12-31T23:59:59.999Z }";
  const reason = "Now requires min(1970-01-01T00:00:00.000Z)";
  expect(diff("schemas.js#Old schemas.js#New")).toEqual({
    status: 1,
    out: [`breaking: at: ${reason}`, `  example: ${example}`, "Breaking: 1 break"],
    err: [],
  });
  expect(JSON.parse(diff("schemas.js#Old schemas.js#New --json").out.join("")).findings).toEqual([
    { verdict: "breaking", io: "input", path: ["at"], reason, exampleText: example },
  ]);
  expect(diff("schemas.js#Old schemas.js#New --io output")).toEqual(COMPATIBLE);
});

test("each switch changes the exit code where it should", () => {
  const statuses = (args, option) => [diff(args).status, diff(`${args} ${option}`).status];
  expect(statuses("schemas.js#Old schemas.js#More", "--ignore-undeclared")).toEqual([1, 0]);
  expect(statuses("letters.json same-letters.json", "--strict")).toEqual([0, 1]);
  expect(statuses("text.json email.json", "--ignore-formats")).toEqual([1, 0]);
});

test("a document's control characters do not reach the terminal", () => {
  const printed = diff("anything.json louder.json").out.join("\n");
  expect(printed).toContain("\\u001b[2J");
  expect(printed).not.toContain("\x1b");
});

test.each([
  ["old.json", "Name two versions"],
  ["old.json new.json old.json", "Name two versions"],
  ["old.json text.json", "old.json is an OpenAPI document, and text.json is a schema"],
  ["old.json new.json --io output", "--io is for two schemas"],
  ["text.json text.json --io both", '--io is input or output, not "both"'],
  ["old.json absent.json", "Cannot read absent.json: no such file"],
  ["twice.yaml text.json", "Cannot read twice.yaml: Map keys must be unique at line 2, column 1"],
  ["several.yaml text.json", "it holds several YAML documents"],
  ["empty.yaml text.json", "it is empty"],
  ["swagger.json old.json", "Swagger 2.0 is not read"],
  ["bare.json old.json", "It has no routes"],
])("diff %s is refused", (args, text) => {
  expect(diff(args)).toEqual(refusal(text));
});

test("without the yaml package, JSON is read and YAML says how to add it", () => {
  const alone = mkdtempSync(join(tmpdir(), "okshape-"));
  try {
    for (const name of ["dist", "package.json"])
      cpSync(join(root, name), join(alone, name), { recursive: true });
    const run = (file) =>
      spawnSync("node", [join(alone, "dist/cli/index.js"), "diff", file, "old.json"], {
        cwd: folder,
        encoding: "utf8",
      });
    expect(run("old.json").status).toBe(0);
    expect(run("old.yaml")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("npm install --save-dev yaml"),
    });
  } finally {
    rmSync(alone, { recursive: true });
  }
});

test.skipIf(process.platform !== "linux" || !existsSync("/usr/bin/script"))(
  "a terminal is shown the progress",
  () => {
    const { stdout } = spawnSync(
      "script",
      ["-qec", `node '${program}' diff old.json old.json`, "/dev/null"],
      {
        cwd: folder,
        encoding: "utf8",
        env: { ...process.env, TERM: "xterm" },
      },
    );
    expect(stdout).toStartWith("\r\x1b[KReading old.json");
    expect(stdout).toEndWith("\r\x1b[KCompatible\r\n");
  },
);
