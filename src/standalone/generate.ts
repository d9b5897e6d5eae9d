import { type Code, js } from "../compiler/code.ts";
import type { Compilable } from "../compiler/compilable.ts";
import { interpreting } from "../compiler/compile.ts";
import type { Mode } from "../compiler/emitter.ts";
import {
  type Callee,
  isSource,
  loggingSource,
  reportingSource,
  routineSource,
  tryingSource,
} from "../compiler/functions.ts";
import { refuseDetached } from "../parse/detached.ts";
import { isPure } from "../parse/parser.ts";
import { ABORT_EARLY } from "../parse/settings.ts";
import { interpret, parseSoonest } from "../schema/calls.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Explainer } from "./explain.ts";
import { compiled } from "./runtime.ts";
import { Generated } from "./snapshot.ts";

/** Opens each call, and refuses one that has been taken off its schema. */
const START = js`if (!this?.toValidator) ${refuseDetached}();`;

/** Writes the functions of one exported schema, with the emitter that the library runs when a schema is hot. */
export class Generator {
  private readonly routines = new Map<Compilable, Partial<Record<Mode, Generated>>>();
  private readonly callee: Callee = (schema, mode) => js`${this.routine(schema, mode)}`;

  constructor(
    private readonly root: SchemaNode,
    private readonly explainer: Explainer,
  ) {}

  private generated(write: () => Code): Generated {
    return new Generated(() => this.explainer.explained(write()));
  }

  private routine(schema: Compilable, mode: Mode): Generated {
    const known = this.routines.get(schema) ?? {};
    this.routines.set(schema, known);
    known[mode] ??= this.generated(
      () => routineSource(schema, this.callee, mode) ?? js`${interpreting}(${schema}, ${mode})`,
    );
    return known[mode];
  }

  /** What `parseSoonest` runs first. A schema that is too large has none. */
  logging(): Generated {
    return this.generated(() => loggingSource(this.root, this.callee) ?? js`false`);
  }

  /** The call that makes the compiled schema. One that is too large for a function is interpreted, as at run time. */
  call(): Code {
    const { root, callee } = this;
    const interpreted = js`function (input, options) { ${START} return ${interpret}(${root}, input, options); }`;
    const report = this.generated(() => reportingSource(root, callee, START) ?? interpreted);
    const parse = isPure(root)
      ? this.generated(() => tryingSource(root, callee, START, js`${report}`) ?? interpreted)
      : report;
    const is = this.generated(
      () =>
        isSource(root, callee, START) ??
        js`function (input) { ${START} return ${interpret}(${root}, input, ${ABORT_EARLY}).ok; }`,
    );
    const soonest = isPure(root) ? js`` : js`, (input, options) => ${parseSoonest}(${root}, input, options)`;
    return js`${compiled}(${parse}, ${is}${soonest})`;
  }
}
