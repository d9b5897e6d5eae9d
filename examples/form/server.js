import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { fieldErrors, s } from "okshape";
import { form, query } from "okshape/wire";
import { signUpSchema } from "./schema.js";

const LARGEST_BODY = 2_000_000;
const TYPES = { html: "text/html; charset=utf-8", css: "text/css", js: "text/javascript" };
const NameQuery = query(s.object({ name: s.string() }));

const json = (status, value) => ({ status, type: "application/json", body: JSON.stringify(value) });
const refusal = (status, message) => json(status, { errors: { "": [message] } });

/** The page's own files, and the built library under /okshape/. */
function locate(path) {
  const [, own] = /^\/(page\.js|schema\.js|style\.css)?$/.exec(path) ?? [];
  if (own || path === "/") return new URL(own ?? "index.html", import.meta.url);
  const [, built] = /^\/okshape\/([\w-]+(?:\/[\w-]+)*\.js)$/.exec(path) ?? [];
  return built && new URL(built, import.meta.resolve("okshape"));
}

async function serveFile(path) {
  const file = locate(path);
  const body = file && (await readFile(file, "utf8").catch(() => undefined));
  if (body === undefined) return refusal(404, "There is no such page");
  return { status: 200, type: TYPES[file.pathname.split(".").at(-1)], body };
}

/** Allows this server's files and the page's import map, and so no `eval`. */
async function policy() {
  const [, importMap] = /"importmap">(.*?)<\/script>/s.exec((await serveFile("/")).body);
  const hash = createHash("sha256").update(importMap).digest("base64");
  return `default-src 'self'; img-src data:; script-src 'self' 'sha256-${hash}'`;
}

/** Starts the server on 127.0.0.1. Its accounts last until it stops. */
export async function serve(port) {
  const taken = new Set(["admin", "ada", "grace"]);
  const isFree = (name) => !taken.has(name.toLowerCase());
  const SignUp = form(signUpSchema(isFree));

  async function checkName(address) {
    const { ok, data, error } = NameQuery.parse(address);
    // Long enough to see the page wait.
    await sleep(300);
    return ok ? json(200, isFree(data.name)) : json(400, { errors: fieldErrors(error) });
  }

  async function signUp(request) {
    if (!(request.headers["content-length"] <= LARGEST_BODY))
      return refusal(413, "The form must be under 2 MB");
    const body = new Response(request, { headers: { "content-type": request.headers["content-type"] } });
    const { ok, data, error } = SignUp.parse(await body.formData().catch(() => undefined));
    if (!ok) return json(422, { errors: fieldErrors(error) });
    taken.add(data.name.toLowerCase());
    const { password: _password, confirm: _confirm, photo, ...account } = data;
    return json(201, { account: { ...account, photo: photo && `${photo.name}, ${photo.size} bytes` } });
  }

  function route(request) {
    const [path] = request.url.split("?");
    if (request.method === "POST" && path === "/sign-up") return signUp(request);
    return path === "/free" ? checkName(request.url) : serveFile(path);
  }

  const csp = await policy();
  const server = createServer(async (request, response) => {
    const { status, type, body } = await route(request);
    response.writeHead(status, { "content-type": type, "content-security-policy": csp }).end(body);
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  return { server, address: `http://127.0.0.1:${server.address().port}/` };
}
