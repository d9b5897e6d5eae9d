// A bookshop's API, with Swagger UI at its root. Run it with `npm start --prefix examples/api`.

import { readFileSync } from "node:fs";
import { serve } from "@hono/node-server";
import { s } from "okshape";
import * as wire from "okshape/wire";
import { api, document } from "./api.js";

const { PORT } = wire
  .env(s.object({ PORT: s.int().min(0).max(65_535).default(3000) }))
  .parseOrThrow(process.env);

function serveFile(path, specifier, type) {
  const text = readFileSync(new URL(import.meta.resolve(specifier)), "utf8");
  api.get(path, (c) => c.body(text, 200, { "Content-Type": `${type}; charset=utf-8` }));
}

serveFile("/", "./index.html", "text/html");
serveFile("/swagger-ui.css", "swagger-ui-dist/swagger-ui.css", "text/css");
serveFile("/swagger-ui-bundle.js", "swagger-ui-dist/swagger-ui-bundle.js", "text/javascript");
api.get("/openapi.json", (c) => c.json(document));

serve({ fetch: api.fetch, hostname: "127.0.0.1", port: PORT }, ({ port }) => {
  console.log(`Swagger UI is at http://127.0.0.1:${port}/`);
});
