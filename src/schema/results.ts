// The other forms in which a schema's calls give a Result.

import { ParseError } from "../issues/parse-error.ts";
import type { Result } from "../result.ts";
import type { StandardProps } from "./standard.ts";
import type { SafeResult } from "./types.ts";

export function dataOf<Data>(result: Result<Data>): Data {
  if (result.ok) return result.data;
  throw new ParseError(result.error.issues, result.error.truncated);
}

export const safeResultOf = <Data>({ ok, data, error }: Result<Data>): SafeResult<Data> =>
  ok ? { ok, data, success: ok, errors: [] } : { ok, error, success: ok, errors: error.issues };

type StandardResult<Out> = Exclude<ReturnType<StandardProps<unknown, Out>["validate"]>, Promise<unknown>>;

const toStandard = <Out>(result: Result<Out>): StandardResult<Out> =>
  result.ok ? { value: result.data } : { issues: result.error.issues };

export const standardResultOf = <Out>(
  result: Result<Out> | Promise<Result<Out>>,
): StandardResult<Out> | Promise<StandardResult<Out>> =>
  "ok" in result ? toStandard(result) : result.then(toStandard);
