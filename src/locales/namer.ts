/** Makes a function that translates a name. One that has no translation, such as a class's, stays as it is. */
export function namer(translations: Record<string, string>): (name: string) => string {
  const known = new Map(Object.entries(translations));
  return (name) => known.get(name) ?? name;
}
