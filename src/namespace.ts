// `s` is the namespace object of this file rather than of s.ts. Building one keeps every member alive, and
// here that happens only in the main entry point, so that bundlers can still drop kinds from `okshape/s`.
export * from "./s.ts";
