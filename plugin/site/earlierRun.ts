// The command does a page again, from the start, that an earlier run of it has done.
import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { SCRIPT } from '../../runtime/attributes.ts';
import { decode, stemOf } from '../../runtime/core/fragment.ts';
import { readPage } from '../html/encoding.ts';
import { parsePage } from '../html/parse.ts';
import { additionsIn } from '../html/undo.ts';

const OUR_FILE = /^midday-(part-[\w-]+|(full-)?([\da-f]{8})+)\.(js|css)$/;

/** `files` are the paths of all that is in the site. */
export function createEarlierRun(folder: string, files: string[]) {
  const ours = files.filter((file) => OUR_FILE.test(posix.basename(file)));
  const inFolders = ours.filter((file) => file.includes('/'));
  const sectionPages: string[] = [];
  /** For each page that was undone, the folder that would hold its sections. */
  const undone = new Set<string>();

  /** A bundler's plugin knows more of a page than the command does, and keeps our files among its assets. */
  function isOfCommand(url: string, page: string): boolean {
    const path = posix.join('/', page, '..', decode(url));
    return (
      OUR_FILE.test(posix.basename(url)) && !inFolders.some((file) => path.endsWith(`/${file}`))
    );
  }

  return {
    /** The page without what the command has added, if it has. */
    undo(bytes: Buffer, file: string): Buffer {
      const page = readPage(bytes);
      const document = page.text.includes(SCRIPT) && parsePage(page.text, 0);
      const { ranges = [], scripts = [] } = document ? additionsIn(document) : {};
      if (!scripts.length || !scripts.every((url) => isOfCommand(url, file))) return bytes;
      undone.add(posix.resolve('/', stemOf(`/${file}`)));
      return page.remove(ranges);
    },
    noteSectionPage: (file: string) => void sectionPages.push(file),
    /** Removes what the undone pages had beside them, unless this run needs it too. */
    removeAllBut(needed: Set<string>): void {
      const leftovers = [
        ...ours.filter((file) => undone.size && !file.includes('/')),
        ...sectionPages.filter((file) => undone.has(posix.resolve('/', file, '../..'))),
      ];
      for (const file of leftovers.filter((each) => !needed.has(each))) {
        rmSync(join(folder, file), { force: true });
        for (let path = posix.dirname(file); path !== '.'; path = posix.dirname(path)) {
          if (readdirSync(join(folder, path)).length) break;
          rmdirSync(join(folder, path));
        }
      }
    },
  };
}
