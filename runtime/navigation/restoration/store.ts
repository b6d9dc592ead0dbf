export type Position = [left: number, top: number];

/** One history entry's positions, by scroll key. The window's key is the empty string. */
export type Places = Map<string, Position>;

export const WINDOW = '';

/** Unless the author gives another. */
export const SESSION_KEY = 'midday:scroll';

/** Session storage holds `{ version, entries: [[entry, [[key, [left, top]], …]], …] }`, oldest first. */
const VERSION = 1;
const MAX_ENTRIES = 100;

function pairsIn(value: unknown): [string, unknown][] {
  return Array.isArray(value)
    ? value.filter((pair) => Array.isArray(pair) && typeof pair[0] === 'string')
    : [];
}

function isPlace(pair: [string, unknown]): pair is [string, Position] {
  const [, position] = pair;
  return Array.isArray(position) && position.length === 2 && position.every(Number.isFinite);
}

/** Reads what it can of a stored text. Anything else counts as not saved. */
export function parse(text: string | null): Map<string, Places> {
  try {
    const { version, entries } = JSON.parse(text ?? '') as Record<string, unknown>;
    return new Map(
      pairsIn(version === VERSION && entries).map(([entry, places]) => [
        entry,
        new Map(pairsIn(places).filter(isPlace)),
      ]),
    );
  } catch {
    return new Map();
  }
}

export function serialize(entries: Map<string, Places>): string {
  const newest = [...entries].slice(-MAX_ENTRIES);
  return JSON.stringify({
    version: VERSION,
    entries: newest.map(([entry, places]) => [entry, [...places]]),
  });
}

export function createStore(sessionKey: string) {
  function load() {
    try {
      return parse(sessionStorage.getItem(sessionKey));
    } catch {
      return parse(null);
    }
  }
  /** The entries that this document has visited, least recent first. */
  const visited = new Map<string, Places>();

  return {
    /** An entry's positions, to read and to change. With `isNew`, any saved ones are dropped. */
    open(entry: string, isNew: boolean): Places {
      const places = (isNew ? undefined : (visited.get(entry) ?? load().get(entry))) ?? new Map();
      visited.delete(entry);
      visited.set(entry, places);
      for (const oldest of visited.keys()) if (visited.size > MAX_ENTRIES) visited.delete(oldest);
      return places;
    },
    /** The positions of the entry that was stored last, which is the page before until this one is stored. */
    latest: (): Places => [...load().values()].pop() ?? new Map(),
    /** Says whether storage took it. */
    persist(): boolean {
      // Other pages may have saved theirs while this one was in the back-forward cache.
      const others = [...load()].filter(([entry]) => !visited.has(entry));
      try {
        sessionStorage.setItem(sessionKey, serialize(new Map([...others, ...visited])));
        return true;
      } catch {
        return false;
      }
    },
  };
}
