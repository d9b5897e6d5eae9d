/** Thrown by a setup whose library cannot do the work. The contender is skipped, and the message says why. */
export class Unsupported extends Error {}
