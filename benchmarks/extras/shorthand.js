const account = {
  id: "uuid",
  email: "email",
  name: "string(2,50)",
  age: "int(0,120)?",
  role: "admin|editor|viewer",
  tags: "string[](,10)",
  address: { city: "string", zip: "string(/^\\d{5}$/)" },
};

const fluentAccount = (s) => ({
  id: s.uuid(),
  email: s.email(),
  name: s.string().min(2).max(50),
  age: s.int().min(0).max(120).optional(),
  role: s.enum(["admin", "editor", "viewer"]),
  tags: s.array(s.string()).max(10),
  address: s.object({ city: s.string(), zip: s.string().regex(/^\d{5}$/) }),
});

const makeInputs = () =>
  Array.from({ length: 64 }, (_, index) => ({
    id: `0b2f6c1e-7d3a-4c58-9e10-5a6b7c8d9e${10 + index}`,
    email: `member${index}@shop.example`,
    name: `Member ${index}`,
    age: 18 + index,
    role: ["admin", "editor", "viewer"][index % 3],
    tags: ["news", `group${index}`],
    address: { city: "Lyon", zip: `${69000 + index}` },
    seats: index % 3 === 0 ? 50 : 2,
  }));

function setUp(schema, fault) {
  const inputs = makeInputs();
  const run = (input) => schema.safeParse(input);
  const check = () => {
    if (!inputs.every((input) => run(input).success)) throw new Error("It refused a valid account");
    if (run({ ...inputs[1], ...fault }).success) throw new Error("It accepted a wrong account");
  };
  return { run, inputs, check };
}

/** A row for the account with one more field, given as shorthand and as its fluent twin. */
const row = (name, title, seats, fluentSeats, fault) => ({
  name,
  title,
  contenders: {
    async shorthand() {
      const { Interface } = await import("okshape/shorthand");
      return setUp(Interface({ ...account, seats }), fault);
    },
    async fluent() {
      const { s } = await import("okshape");
      return setUp(s.object({ ...fluentAccount(s), seats: fluentSeats(s) }), fault);
    },
    async "fortify-schema"() {
      // It logs two lines for each `int` that it checks, which would time the terminal.
      console.log = () => {};
      const { Interface } = await import("fortify-schema");
      return setUp(Interface({ ...account, seats }), fault);
    },
  },
});

export default {
  name: "shorthand",
  title: "Shorthand and its fluent twin",
  notes: [
    "Each runs `safeParse` on valid accounts. fortify-schema is given the same strings, and its debug logging is silenced.",
  ],
  workloads: [
    row("account", "Account", "int(1,100)", (s) => s.int().min(1).max(100), { seats: 101 }),
    row(
      "conditional",
      "Account with a condition",
      "when role=admin *? int(1,100) : int(1,3)",
      (s) => s.when({ role: s.literal("admin") }, s.int().min(1).max(100), s.int().min(1).max(3)),
      { seats: 4 },
    ),
  ],
};
