// @ts-check
// Validates real GitHub webhook payloads. Run it with `npm start`.

import { createRequire } from "node:module";
import { issuesEvent, label, pullRequestEvent, pushEvent } from "./schemas.js";

/** @type {{ name: string, examples: unknown[] }[]} */
const events = createRequire(import.meta.url)("@octokit/webhooks-examples");

/** @param {string} event */
const payloadsOf = (event) => events.find(({ name }) => name === event)?.examples ?? [];

// `toValidator()` compiles at once. A schema's own `parse` waits until it has been used a few times.
const validators = {
  push: pushEvent.toValidator(),
  issues: issuesEvent.toValidator(),
  pull_request: pullRequestEvent.toValidator(),
};

console.log("Real payloads from @octokit/webhooks-examples:");
for (const [event, validator] of Object.entries(validators)) {
  const results = payloadsOf(event).map((payload) => validator.safeParse(payload));
  const errors = results.flatMap((result) => (result.ok ? [] : [result.error]));
  console.log(`  ${event}: ${results.length - errors.length} of ${results.length} valid`);
  for (const error of errors) console.error(error.message);
  if (errors.length > 0) process.exitCode = 1;
}

// A validator's `parse` gives typed data, or throws.
const opened = validators.pull_request.parse(payloadsOf("pull_request")[0]);
const { number, title, head } = opened.pull_request;
console.log(`\nTyped data:\n  #${number} "${title}" by ${opened.sender.login}, at ${head.sha.slice(0, 7)}`);

const damaged = {
  ...opened,
  action: "exploded",
  pull_request: {
    ...opened.pull_request,
    created_at: "yesterday",
    labels: [{ id: 1, name: "bug", color: "red" }],
  },
  sender: { ...opened.sender, id: "21031067" },
};

console.log("\nA damaged payload:");
const result = validators.pull_request.safeParse(damaged);
if (result.ok) throw new Error("The damaged payload was accepted");
for (const { path, message, code } of result.error.issues)
  console.log(`  ${path.join(".")}: ${message} (${code})`);

console.log(`\nThe JSON Schema of a label:\n${JSON.stringify(label.toJSONSchema(), null, 2)}`);
