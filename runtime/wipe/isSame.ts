/** Whether two records of one shape hold the same values. */
export function isSame<Fields extends object>(
  a: Fields | undefined,
  b: Fields | undefined,
): boolean {
  return a && b
    ? Object.keys(a).every((key) => a[key as keyof Fields] === b[key as keyof Fields])
    : a === b;
}
