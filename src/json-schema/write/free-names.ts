/** Makes a function that gives out each name once. One that is taken gets the separator and a number, from 2 on. */
export function nameGiver(separator: string, reserved: Iterable<string> = []): (wanted: string) => string {
  const taken = new Set(reserved);
  // Counting on from the last number keeps many requests for one name linear.
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      const count = (counts.get(wanted) ?? 1) + 1;
      counts.set(wanted, count);
      name = wanted + separator + count;
    }
    taken.add(name);
    return name;
  };
}
