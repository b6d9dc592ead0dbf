/**
 * One value for the whole page. The injected script and an imported runtime are separate copies of
 * this code, so a module-level variable would exist twice. The two may be of different releases,
 * so a value that gains or loses a member takes a new name.
 */
export function shared<Value>(name: string, create: () => Value): Value {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`midday.${name}`)] ??=
    create()) as Value;
}
