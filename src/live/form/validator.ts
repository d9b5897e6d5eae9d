import type { ValidationIssue } from "../../issues/issue.ts";
import { demandLimit, settingsFor } from "../../parse/settings.ts";
import { kindOf, type SchemaNode } from "../../schema/node.ts";
import { form as readingForm } from "../../wire/form.ts";
import { Monitor } from "../monitor.ts";
import type { FieldErrors, ValidationResult } from "../result.ts";
import { Bindings, holdsTheSame, isSameSight, type Sight } from "./bindings.ts";
import { type Control, isElement, isForm } from "./controls.ts";
import { Display } from "./display.ts";
import { PageEvents } from "./page-events.ts";
import { NO_BUTTON } from "./press.ts";
import { type Refusal, refusalsOf, stillHolding, withRefusals } from "./refusals.ts";
import { reportFor, unanswered } from "./report.ts";
import { Submission, type Submitted } from "./submission.ts";
import type {
  CancelReason,
  FormEvents,
  FormStatus,
  FormValidatorOptions,
  PageElement,
  ServerErrors,
} from "./types.ts";

/** Testing `isValid` narrows `data`. */
type Outcome<Data> =
  [isValid: true, data: Data, errors: FieldErrors] | [isValid: false, data: undefined, errors: FieldErrors];

/** Checks the fields of a page as they are filled in, and shows what is wrong. */
export class FormValidator<Out> extends Monitor<Out, FormEvents<Out>> {
  private bindings = new Bindings();
  private readonly display = new Display();
  private readonly page = new PageEvents({
    controls: () => this.bindings.controls(),
    edit: (control, event) => this.hearEdit(control, event),
    change: () => this.hearChange(),
    submit: (form, event) => {
      this.catchUpWithReset();
      this.submission.intercept(form, event);
    },
    reset: (event) => this.hearReset(event),
  });
  private readonly submission: Submission<Out>;
  private isAutomatic = false;
  /** The controls whose messages show. They are kept by element, as a row's path changes when another goes. */
  private touched: WeakSet<Control> | "all" = new WeakSet();
  private refusals: readonly Refusal[] = [];
  /** The step at which the latest submission failed, if it did. */
  private failure: "check" | "send" | undefined = undefined;
  /** The page as it was last read, only to tell whether it has changed. */
  private seen: Sight = new Map();
  private hasShown = false;
  private isDestroyed = false;
  /** Whether no wrong control could take the focus, which a page that is locked while it waits may explain. */
  private owesFocus = false;
  /** A `reset` event that has yet to be acted on. The controls are reset only after it. */
  private resetting: Event | undefined = undefined;

  /** @internal */
  constructor(schema: SchemaNode, { timeZone, timeout, sendTimeout, ...options }: FormValidatorOptions) {
    const reader = kindOf(schema).name === "wire" ? schema : readingForm(schema, { timeZone });
    super(reader, options, demandLimit("timeout", timeout ?? 10_000));
    const submitted: Submitted<Out> = {
      checkAll: () => this.checkAll(),
      verdict: () => this.freshVerdict(),
      look: () => this.bindings.look(),
      hasListener: () => this.listenerCount("submit") > 0,
      deliver: (result, returns) => this.deliver(result, returns),
      tellStatus: (status) => this.tellStatus(status),
      tellCancel: (reason) => this.emit("cancel", reason),
      showFailure: (step) => this.showFailure(step),
      tellError: (error) => this.emit("error", error),
    };
    this.submission = new Submission(submitted, demandLimit("sendTimeout", sendTimeout ?? 60_000));
  }

  /** What the submission under way is waiting for. */
  get status(): FormStatus {
    return this.submission.status;
  }

  /** Reads a field from an element, from the controls inside it, or from a list of checkboxes. */
  bindField(name: string, element: PageElement | Iterable<PageElement> | null): this {
    const elements = element && "nodeType" in element ? [element] : [...(element ?? [])];
    if (elements.length === 0 || !elements.every(isElement)) {
      throw new TypeError(`There is no element to bind the field "${name}" to`);
    }
    for (const bound of elements) {
      for (const control of [bound, ...this.bindings.add(name, bound)]) {
        this.page.watch(control);
        if (control.form) this.page.guard(control.form);
      }
    }
    this.hearChange();
    return this;
  }

  /** Reads every named control of a form, those that are added later included. */
  bindForm(form: PageElement | null): this {
    if (!isForm(form)) throw new TypeError("bindForm takes a form element");
    this.bindings.forms.add(form);
    this.page.watch(form);
    this.page.guard(form);
    this.hearChange();
    return this;
  }

  /** Checks each field as it is edited or left. Without this, only submitting does. */
  enableAutoValidation(): this {
    this.isAutomatic = true;
    return this;
  }

  /**
   * Takes over from the browser when the form is submitted. While a promise that the listener returns is pending,
   * the form takes no other submission. Returns a function that unsubscribes.
   */
  onSubmit(listener: (...outcome: Outcome<Out>) => void): () => void;
  // TypeScript matches a listener to a union of tuples only if it takes every item.
  onSubmit(
    listener: (...outcome: [isValid: true, data: Out] | [isValid: false, data: undefined]) => void,
  ): () => void;
  onSubmit(listener: (isValid: boolean) => void): () => void;
  onSubmit(listener: (...outcome: never) => void): () => void {
    return this.subscribe("submit", listener);
  }

  /** Calls the listener when a submission begins or ceases to wait. Returns a function that unsubscribes. */
  onStatus(listener: (status: FormStatus) => void): () => void {
    return this.subscribe("status", listener);
  }

  /** Calls the listener when a waiting submission is called off. Returns a function that unsubscribes. */
  onCancel(listener: (reason: CancelReason) => void): () => void {
    return this.subscribe("cancel", listener);
  }

  /** Checks every field, and shows every message. */
  validateForm(): ValidationResult<Out> {
    this.catchUpWithReset();
    if (this.status === "idle") this.submission.press = NO_BUTTON;
    return this.present(this.checkAll());
  }

  /** Does what submitting the form does, for fields that are in none. */
  submit(): this {
    this.catchUpWithReset();
    if (!this.isGone) this.submission.start(NO_BUTTON);
    return this;
  }

  /** Shows a server's errors in place of its earlier ones. Each stays until its field is edited or the form is sent. */
  setErrors(errors: ServerErrors | null | undefined): this {
    this.catchUpWithReset();
    if (this.isGone) return this;
    const now = this.bindings.look();
    const sent = this.submission.sent ?? now;
    [this.refusals, this.failure] = [refusalsOf(errors, sent), undefined];
    this.follow();
    // Someone who has gone on typing is not interrupted.
    if (this.refusals.some(({ anchor }) => anchor) && holdsTheSame(sent, now)) this.focus();
    return this;
  }

  /** Removes every listener, mark and message from the page. */
  destroy(): this {
    this.page.stop();
    this.display.clear();
    this.bindings = new Bindings();
    [this.resetting, this.hasShown, this.isDestroyed] = [undefined, false, true];
    this.startAfresh();
    this.abandon();
    this.submission.abandon();
    return this;
  }

  /** @internal */
  protected override read(): unknown {
    this.seen = this.bindings.look();
    this.refusals = stillHolding(this.refusals, this.seen);
    const { form, entries } = this.submission.press;
    return this.bindings.read(form && this.bindings.forms.has(form) ? entries : []);
  }

  /** @internal */
  protected override report(issues: ValidationIssue[]): ValidationIssue[] {
    return reportFor(issues, this.seen, this.touched, settingsFor(this.options).messages);
  }

  /** @internal A refusal of no field leaves the form valid, as there is nothing to edit before trying again. */
  protected override present(result: ValidationResult<Out>): ValidationResult<Out> {
    if (this.refusals.length === 0 && !this.failure) return result;
    const errors = this.withOutsideErrors(result.errors);
    const isRefused = this.refusals.some(({ anchor }) => anchor && !this.seen.get(anchor)?.isDisabled);
    return isRefused ? { isValid: false, isPending: result.isPending, errors } : { ...result, errors };
  }

  /** @internal */
  protected override publish(result: ValidationResult<Out>): void {
    this.show();
    try {
      super.publish(result);
    } finally {
      this.submission.resume();
    }
  }

  /** A form that was destroyed may be bound again. */
  private get isGone(): boolean {
    return this.isDestroyed && this.bindings.isEmpty;
  }

  /** Adds the errors that are not the schema's. */
  private withOutsideErrors(errors: FieldErrors): FieldErrors {
    const messages = this.failure && [unanswered(settingsFor(this.options).messages, this.failure)];
    return withRefusals(errors, messages ? [...this.refusals, { path: "", messages }] : this.refusals);
  }

  private show(): void {
    const { errors, isPending } = this.result;
    this.hasShown = true;
    this.display.show({
      controls: this.bindings.controls(),
      forms: this.page.forms,
      errors,
      outsideErrors: this.withOutsideErrors({}),
      isPending: (path) => isPending && this.field(path).isPending,
    });
  }

  private hasChanged(): boolean {
    return !isSameSight(this.seen, this.bindings.look());
  }

  private hearEdit(control: Control, { type }: Event): void {
    this.catchUpWithReset();
    if (type === "input") this.submission.cancel("edit");
    if (this.isAutomatic && this.touched !== "all") this.touched.add(control);
    if (this.isGone) return;
    if (this.isAutomatic) this.check();
    else if (stillHolding(this.refusals, this.bindings.look()).length < this.refusals.length) this.check();
  }

  private hearChange(): void {
    if (!this.hasShown) this.display.prepare({ controls: this.bindings.controls(), forms: this.page.forms });
    else if (this.hasChanged()) this.follow();
    else this.show();
  }

  private hearReset(event: Event): void {
    this.resetting = event;
    setTimeout(() => this.catchUpWithReset());
  }

  private catchUpWithReset(): void {
    // Until the event is over, a listener may still prevent it.
    if (!this.resetting || this.resetting.eventPhase !== Event.NONE) return;
    const { defaultPrevented } = this.resetting;
    this.resetting = undefined;
    if (defaultPrevented) return;
    this.startAfresh();
    this.forget();
    this.submission.cancel("reset");
    if (!this.isGone) this.check();
  }

  private startAfresh(): void {
    [this.touched, this.refusals, this.failure] = [new WeakSet(), [], undefined];
    this.submission.press = NO_BUTTON;
  }

  private checkAll(): ValidationResult<Out> {
    [this.touched, this.failure, this.owesFocus] = ["all", undefined, false];
    this.forgetFaults();
    return this.check();
  }

  private freshVerdict(): ValidationResult<Out> {
    this.catchUpWithReset();
    // A `validation` listener may have changed the page since it was read.
    if (this.status === "checking" && this.hasChanged()) {
      this.reread();
      this.show();
    }
    if (this.hasThrown) this.showFailure("check");
    return this.verdict;
  }

  private deliver({ isValid, data, errors }: ValidationResult<Out>, returns: unknown[]): void {
    if (!isValid) {
      this.focus();
    } else if (this.refusals.length > 0) {
      this.refusals = [];
      this.show();
    }
    this.callListeners("submit", [isValid, data, this.withOutsideErrors(errors)], returns);
  }

  private focus(): void {
    this.owesFocus = !this.display.focus();
  }

  private tellStatus(status: FormStatus): void {
    this.emit("status", status);
    if (status === "idle" && this.owesFocus) this.focus();
  }

  private showFailure(step?: "check" | "send"): void {
    if (this.isGone || step === this.failure) return;
    this.failure = step;
    if (this.hasThrown) this.giveUp();
    this.show();
    this.emit("validation", this.result);
  }
}
