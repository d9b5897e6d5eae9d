import { pathToFileURL } from "node:url";
import { compileAhead } from "../harness/ahead.js";
import { loadLibrary } from "../libraries/index.js";
import { validWorkloads } from "../workloads/index.js";
import { order } from "../workloads/order.js";
import { setUpParsing } from "./common.js";

const SOURCE = "libraries/okshape-ahead.js";

const modules = {
  "compiled ahead": () => import(pathToFileURL(compileAhead(SOURCE, "workloads"))),
  interpreter: () => import(`../${SOURCE}`),
  "compiled at run time": () => import(`../${SOURCE}`),
};

function rowOf({ name, title, ...workload }, wrap = (schema) => schema) {
  const setUp = (load) => async () => {
    const [library, schemas] = await Promise.all([loadLibrary("okshape"), load()]);
    return wrap(setUpParsing({ ...library, build: () => schemas[name] }, workload), schemas[name]);
  };
  const contenders = Object.entries(modules).map(([contender, load]) => [contender, setUp(load)]);
  return { name, title, contenders: Object.fromEntries(contenders) };
}

function fromBytes({ run, inputs }) {
  const bodies = inputs.map((input) => new TextEncoder().encode(JSON.stringify(input)));
  const check = () => {
    if (!bodies.every((body) => run(body).ok)) throw new Error("refused a valid body");
  };
  return { run, inputs: bodies, check };
}

export default {
  name: "ahead",
  title: "Modules from okshape compile",
  forbidsCodeGeneration: true,
  mayGenerateCode: ["compiled at run time"],
  rivals: {},
  notes: ["All three are okshape. The first two run where code generation is forbidden."],
  workloads: [
    ...validWorkloads.map((workload) => rowOf(workload)),
    rowOf({ ...order, name: "orderBytes", title: "Nested order, from bytes" }, fromBytes),
  ],
};
