import { copyFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const options = { bundle: true, platform: "node", target: "node20", external: ["vscode"] };

await build({ ...options, entryPoints: ["src/extension.ts"], format: "cjs", outfile: "dist/extension.cjs" });
// The plain functions, for the tests and for the next line. They are not packaged.
await build({ ...options, entryPoints: ["src/language.ts"], format: "esm", outfile: "dist/language.js" });

const { grammar } = await import("./dist/language.js");
writeFileSync("dist/shorthand.tmLanguage.json", JSON.stringify(grammar, null, 2));
copyFileSync("../LICENSE", "dist/LICENSE");
