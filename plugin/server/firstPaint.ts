import { applyInsertions, type Insertion } from '../html/insertions.ts';
import { MAX_BYTES } from '../limits.ts';
import type { Editor } from './editStream.ts';
import { isElementTag, MENTION, Sketch } from './Sketch.ts';
import { TagReader, type Tag } from './TagReader.ts';

export interface PaintSetup {
  /** Whether an island would log an attribute that it did not render. */
  isDev?: boolean;
  /** The host says that this is a whole page. Otherwise a doctype or `<html>` has to. */
  isPage?: boolean;
  /** Hears of each notable tag, and of some twice. */
  onTag?(tag: Tag): void;
}

/** How much more of a whole page to read, for as long as an element waits. */
const STEP = 2048;

export const startsPage = ({ name }: Tag) => name === '!doctype' || name === 'html';

/**
 * Gives each element of one page its first variant. It only looks for tags until an element comes,
 * and then parses as far as the first content. An element is held until it has ended and that is seen.
 */
export function firstPaint({ isDev, isPage = false, onTag }: PaintSetup = {}): Editor {
  /** The page so far, for as long as an element may yet need it. */
  let start: string[] | undefined = [];
  let sketch: Sketch | undefined;
  let received = 0;
  let taken = 0;

  const scout = {
    wantsAll: false,
    isDone: false,
    onTag(tag: Tag) {
      onTag?.(tag);
      isPage ||= startsPage(tag);
      scout.isDone = isPage && !!start && isElementTag(tag);
    },
  };
  let reader = new TagReader(scout);

  function startSketch(pieces: string[]) {
    const drawn = (sketch = new Sketch(isDev));
    reader = new TagReader({
      get wantsAll() {
        return !drawn.isTooDeep && drawn.wantsAll;
      },
      isDone: false,
      onTag(tag) {
        onTag?.(tag);
        if (!drawn.isTooDeep) drawn.addTag(tag);
      },
      onText: (text) => drawn.addText(text),
    });
    for (const piece of pieces) reader.write(piece);
  }

  return {
    write(text) {
      // The parser would take a byte-order mark for text, and open <body> for it.
      const piece = !received && text.startsWith('\uFEFF') ? ` ${text.slice(1)}` : text;
      received += piece.length;
      start?.push(piece);
      reader.write(piece);
      if (start && scout.isDone) startSketch(start);
      if (sketch || received > MAX_BYTES) start = undefined;
    },
    take(isDue) {
      const from = taken;
      const insertions = sketch?.take(isDue || sketch.isTooDeep) ?? [];
      const waitsAt = sketch?.waitsAt;
      // A browser can show nothing of half a tag, so holding that delays nothing.
      taken = Math.max(from, waitsAt ?? reader.openTagAt ?? received);
      return {
        length: taken - from,
        insertions: insertions.map(({ offset, text }) => ({ offset: offset - from, text })),
        isWaiting: waitsAt !== undefined,
      };
    },
  };
}

/** For a host that hands over a page whole. It is read no further than its last element needs. */
export function paintPage(html: string): string {
  const last = [...html.matchAll(new RegExp(MENTION, 'gi'))].at(-1)?.index ?? -1;
  const editor = firstPaint({ isPage: true });
  const insertions: Insertion[] = [];
  for (let read = 0, taken = 0; taken <= last && read < html.length;) {
    editor.write(html.slice(read, (read = Math.max(read, last) + STEP)));
    const release = editor.take(read >= html.length);
    for (const { offset, text } of release.insertions)
      insertions.push({ offset: taken + offset, text });
    taken += release.length;
  }
  return applyInsertions(html, insertions);
}
