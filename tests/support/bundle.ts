import { join } from "node:path";

/** The bundle of a program that imports one name from an entry point of the built package. */
export async function bundleOf(name, entryPoint) {
  const entry = join(import.meta.dir, "program.js");
  const source = `import { ${name} } from "../../dist/${entryPoint}.js"; console.log(${name});`;
  const { outputs } = await Bun.build({ entrypoints: [entry], files: { [entry]: source }, minify: true });
  return outputs[0].text();
}
