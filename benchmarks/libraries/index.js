// A library is a module in this folder, with these exports:
//
//   build(description, name)  its schema for a workload
//   buildSmall()              the small workload's schema, written out, for when building is what is measured
//   parser(schema)            its fastest call that parses; `output(result)` is the data, or undefined if refused
//   reader(schema)            its own call that parses JSON text or its bytes, if it has one
//   checker(schema)           its fastest call that answers yes or no
//   reporter(schema)          its fastest call that gives a list of issues; `pathOf(issue)` if not `issue.path`
//   stopsAtFirstIssue         true if that list never holds more than one

export const subject = "okshape";
export const limit = "hand-written";
/** These give a value with the unknown keys dropped. */
export const parsers = ["zod", "zod-compiled", "sury", "arktype", "valibot", "valita"];
/** These only answer yes or no. */
export const checkers = ["typebox", "ajv"];
export const libraryNames = [subject, ...parsers, ...checkers, limit];

export const loadLibrary = (name) => import(name === limit ? "./hand-written/index.js" : `./${name}.js`);

/** Contenders from library names. `setUp(library, name)` runs in each one's process, which loads no other. */
export const contendersFrom = (names, setUp) =>
  Object.fromEntries(names.map((name) => [name, async () => setUp(await loadLibrary(name), name)]));
