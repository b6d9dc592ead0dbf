// What routing hands on to the next document. Where storage is blocked, it hands on nothing.

/** Holds `<y> <URL>` of the page last left, and then `locked` if it was. */
const LEFT = 'midday:left';

/** Holds `<entry>#<id>` for each of the latest history entries whose URL is an echo. */
const ECHOES = 'midday:echoes';
const KEPT_ECHOES = 50;

export interface Left {
  y: number;
  url: string;
  isLocked?: boolean;
}

function keep(key: string, words: unknown[]): void {
  try {
    sessionStorage.setItem(key, words.join(' '));
  } catch {
    // Blocked or full.
  }
}

/** Gives the words that were kept under a key. */
function read(key: string, { once = false } = {}): string[] {
  try {
    const text = sessionStorage.getItem(key);
    if (once) sessionStorage.removeItem(key);
    if (text) return text.split(' ');
  } catch {
    // Blocked.
  }
  return [];
}

export function writeLeft({ y, url, isLocked }: Left): void {
  keep(LEFT, isLocked ? [y, url, 'locked'] : [y, url]);
}

export function readLeft(): Left {
  const [y, url = '', mark] = read(LEFT, { once: true });
  return { y: Number(y), url, isLocked: !!mark };
}

/** What is kept of the current history entry while this hash of its URL is an echo. */
export const echoNameOf = (hash: string): string =>
  (window.navigation?.currentEntry?.key ?? location.pathname) + hash;

export const readEchoes = (): string[] => read(ECHOES);

export const writeEchoes = (names: string[]): void => keep(ECHOES, names.slice(-KEPT_ECHOES));
