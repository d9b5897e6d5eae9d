import assert from "node:assert/strict";
import { after, type TestContext, test } from "node:test";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useForm as useTanStackForm } from "@tanstack/react-form";
import { Window } from "happy-dom";
import type { s } from "okshape";
import { act, createElement, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { bad, good, inbox, parsed, Signup, taken, tooShort, UniqueSignup } from "../support/signup.ts";

const window = new Window();
Object.assign(globalThis, { window, IS_REACT_ACT_ENVIRONMENT: true });
after(() => window.happyDOM.close());

/** Mounts a component that shows its form's error, and returns a way to read that text after an action. */
async function mount(t: TestContext, component: () => ReactNode) {
  const element = window.document.createElement("div") as unknown as Element;
  const root = createRoot(element);
  await act(async () => root.render(createElement(component)));
  t.after(() => act(async () => root.unmount()));
  return async (action: () => Promise<unknown>) => {
    await act(action);
    return element.textContent;
  };
}

test("React Hook Form: errors are shown, and only parsed values are submitted", async (t) => {
  const { received, receive } = inbox();
  let submit = async (_name: string) => {};
  const shownAfter = await mount(t, () => {
    const form = useForm({ resolver: standardSchemaResolver(UniqueSignup) });
    submit = async (name) => {
      form.setValue("name", name);
      await form.handleSubmit((values) => receive(values))();
    };
    return form.formState.errors.name?.message;
  });
  assert.equal(await shownAfter(() => submit(bad.name)), tooShort);
  assert.equal(await shownAfter(() => submit(taken.name)), "Is taken");
  assert.equal(await shownAfter(() => submit(good.name)), "");
  assert.deepEqual(received, [parsed]);
});

test("TanStack Form: errors are shown, and only good values are submitted", async (t) => {
  const { received, receive } = inbox();
  const defaultValues: s.Input<typeof Signup> = { name: "" };
  let submit = async (_name: string) => {};
  const shownAfter = await mount(t, () => {
    const form = useTanStackForm({
      defaultValues,
      validators: { onSubmit: Signup, onSubmitAsync: UniqueSignup },
      // It submits what was typed, whatever the schema returned.
      onSubmit: ({ value }) => receive(Signup.parseOrThrow(value)),
    });
    submit = async (name) => {
      form.setFieldValue("name", name);
      await form.handleSubmit();
    };
    // @ts-expect-error Without JSX, the field's type parameters are not inferred.
    return createElement(form.Field, { name: "name" }, (field) => field.state.meta.errors[0]?.message);
  });
  assert.equal(await shownAfter(() => submit(bad.name)), tooShort);
  assert.equal(await shownAfter(() => submit(taken.name)), "Is taken");
  assert.equal(await shownAfter(() => submit(good.name)), "");
  assert.deepEqual(received, [parsed]);
});
