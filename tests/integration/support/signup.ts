import { s } from "okshape";

/** A schema whose output differs from its input, so a handler's value shows whether it was parsed. */
export const Signup = s.object({
  name: s.string().trim().min(2),
  plan: s.enum(["free", "pro"]).default("free"),
});

/** The same with an async rule, which `taken` fails. */
export const UniqueSignup = Signup.refine(async ({ name }) => name !== "taken", {
  path: ["name"],
  message: "Is taken",
});

export type Parsed = { name: string; plan: "free" | "pro" };

export const good = { name: " Ada ", isAdmin: true };
export const parsed: Parsed = { name: "Ada", plan: "free" };
export const bad = { name: "A" };
export const taken = { name: "taken" };
export const tooShort = "Must be at least 2 characters";

type IsParsed<Value> = 0 extends 1 & Value ? never : [Parsed] extends [Value] ? Value : never;

/** Records what reaches a handler. `receive` compiles only for a value that is typed as the output. */
export function inbox() {
  const received: unknown[] = [];
  const receive = <Value extends Parsed>(value: Value & IsParsed<Value>): Parsed => {
    received.push(value);
    return value;
  };
  return { received, receive };
}
