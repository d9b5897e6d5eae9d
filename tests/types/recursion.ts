import { type Infer, type Input, type Schema, type Shape, s } from "../../src/index.ts";
import { exact } from "../support/exact.ts";

const Folder = s.object({
  name: s.string(),
  get children() {
    return s.array(Folder);
  },
  get parent() {
    return Folder.optional();
  },
  get owner() {
    return User.nullable();
  },
  get link() {
    return s.union([s.string(), Folder]);
  },
});
const User = s.object({ id: s.int().default(1) }).extend({
  get home() {
    return Folder;
  },
  get friends() {
    return User.array().optional();
  },
});
const List = s.interface({
  item: s.int(),
  get "rest?"() {
    return List;
  },
});

type Folder = Infer<typeof Folder>;
exact<Folder["children"], Folder[]>();
exact<Folder["parent"], Folder | undefined>();
exact<Folder["link"], string | Folder>();
exact<NonNullable<Folder["owner"]>["home"]["name"], string>();
exact<Infer<typeof User>["id"], number>();
exact<Input<typeof User>["id"], number | undefined>();
exact<NonNullable<Infer<typeof List>["rest"]>["item"], number>();

// A shape with no getter is still checked.
// @ts-expect-error
s.object({ name: s.string });
// @ts-expect-error
User.extend({ age: 1 });
// @ts-expect-error
s.interface({ age: 1 });

export const strictOf = <Of extends Shape>(shape: Of) => s.object(shape).strict();
export const withId = <Of extends Shape>(shape: Of) => s.object({ ...shape, id: s.int() });
export const pageOf = <Item extends Schema>(item: Item) => s.object({ items: s.array(item) });
export const itemOf = <Item extends Schema>(item: Item): Infer<Item> =>
  s.object({ item }).parseOrThrow(0).item;
