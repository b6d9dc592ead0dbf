/**
 * One value for the whole page. The injected script and an imported runtime are separate copies of
 * this code, so a module-level variable would exist twice.
 */
export function shared<Value>(name: string, create: () => Value): Value {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`midday.${name}`)] ??=
    create()) as Value;
}
