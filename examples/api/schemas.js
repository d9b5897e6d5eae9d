import { s } from "okshape";

const common = s.object({
  title: s.string().min(1).max(120).example("A Field Guide to Moss"),
  price: s.number().positive().multipleOf(0.01).example(18.5),
  tags: s.set(s.slug().example("botany")).max(5).default(new Set()),
});

const Paperback = common.extend({ format: s.literal("paperback"), pages: s.int().min(1) }).id("Paperback");
const Audiobook = common.extend({ format: s.literal("audiobook"), length: s.duration() }).id("Audiobook");

// The union has no id, because Swagger UI leaves the tag out of its sample for a named one.
export const Book = s.discriminatedUnion("format", [Paperback, Audiobook]);

export const Listing = s.object({ id: s.int(), addedAt: s.date(), book: Book }).id("Listing");

export const ListingId = s.object({ id: s.int().min(1) });

export const Search = s.object({
  tag: s.slug().optional().describe("Only books with this tag"),
  limit: s.int().min(1).max(100).default(20),
});

export const Review = s
  .object({ stars: s.int().min(1).max(5), text: s.string().max(500).optional() })
  .id("Review");

const Issue = s.object({ code: s.string(), path: s.array(s.string().or(s.int())), message: s.string() });

export const Problem = s
  .object({ issues: s.array(Issue.passthrough()) })
  .id("Problem")
  .describe("The request is not valid");
