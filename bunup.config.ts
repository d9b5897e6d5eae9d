import { defineConfig } from "bunup";

export default defineConfig({
  entry: ["src/index.ts", "src/s.ts", "src/*/index.ts", "!src/formats/index.ts", "src/locales/??.ts"],
  sourceBase: "src",
  format: "esm",
  target: "browser",
  splitting: true,
  sourcemap: "linked",
  dts: { splitting: true },
  silent: true,
});
