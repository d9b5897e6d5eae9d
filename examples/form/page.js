import { configure } from "okshape";
import { Live } from "okshape/live";
import { signUpSchema } from "./schema.js";

// The page's Content Security Policy forbids code generation, so okshape need not even try.
configure({ compile: false });

const form = document.querySelector("form");
const status = document.querySelector("#status");

async function isFree(name) {
  const response = await fetch(`/free?${new URLSearchParams({ name })}`);
  if (!response.ok) throw new Error(`The name check answered ${response.status}`);
  return response.json();
}

function showSeats() {
  const isTeam = form.elements.plan.value === "team";
  form.elements.seats.disabled = !isTeam;
  form.elements.seats.closest(".field").hidden = !isTeam;
}

function showFailure() {
  status.textContent = "The server could not be reached. Try again.";
}

async function send() {
  const response = await fetch("/sign-up", { method: "POST", body: new FormData(form) });
  const { account, errors } = await response.json();
  if (errors) {
    const lines = Object.entries(errors).map(([field, messages]) => [field, ...messages].join(" ").trim());
    status.textContent = lines.join("\n");
    return;
  }
  const welcome = document.querySelector("#welcome");
  welcome.querySelector("pre").textContent = JSON.stringify(account, null, 2);
  form.hidden = true;
  welcome.hidden = false;
  welcome.focus();
}

form.addEventListener("input", showSeats);
showSeats();

const live = Live.form(signUpSchema(isFree)).bindForm(form).enableAutoValidation();
live.onError(showFailure);
live.onValidation(() => {
  status.textContent = "";
});
live.onSubmit((isValid) => isValid && send().catch(showFailure));
