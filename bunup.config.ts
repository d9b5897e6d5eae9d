import { defineConfig } from "bunup";

export default defineConfig({
  entry: ["src/index.ts", "src/s.ts", "src/wire/index.ts"],
  sourceBase: "src",
  format: "esm",
  target: "browser",
  splitting: true,
  sourcemap: "linked",
  dts: { splitting: true },
  silent: true,
});
