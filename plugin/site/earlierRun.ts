// The command does a page again, from the start, that an earlier run of it has done.
import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { SCRIPT } from '../../runtime/attributes.ts';
import { readPage } from '../html/encoding.ts';
import { parsePage } from '../html/parse.ts';
import { additionsIn } from '../html/undo.ts';

const OUR_FILE = /^midday-(part-[\w-]+|(full-)?([\da-f]{8})+)\.(js|css)$/;

/** `files` are the paths of all that is in the site. */
export function createEarlierRun(folder: string, files: string[]) {
  const ours = files.filter((file) => OUR_FILE.test(posix.basename(file)));
  const inRoot = new Set(ours.filter((file) => !file.includes('/')));
  // A bundler's plugin puts them among the assets. Its pages were done with more than the command knows.
  const ofPlugins = new Set(
    ours.map((file) => posix.basename(file)).filter((name) => !inRoot.has(name)),
  );
  const sectionPages: string[] = [];
  let hasUndone = false;

  function isOfCommand(url: string): boolean {
    const name = posix.basename(url);
    return OUR_FILE.test(name) && !ofPlugins.has(name);
  }

  return {
    /** The page without what the command has added. Undefined if the command has not done it. */
    undo(bytes: Buffer): Buffer | undefined {
      const page = readPage(bytes);
      const document = page.text.includes(SCRIPT) && parsePage(page.text, 0);
      const { ranges = [], scripts = [] } = document ? additionsIn(document) : {};
      if (!scripts.length || !scripts.every(isOfCommand)) return;
      hasUndone = true;
      return page.remove(ranges);
    },
    /** Notes a section's page, which goes unless this run writes it too. */
    noteSectionPage: (file: string) => void sectionPages.push(file),
    removeAllBut(needed: Set<string>): void {
      const assets = hasUndone ? ours.filter((file) => inRoot.has(posix.basename(file))) : [];
      for (const file of [...assets, ...sectionPages].filter((each) => !needed.has(each))) {
        rmSync(join(folder, file), { force: true });
        for (let path = dirname(file); path !== '.'; path = dirname(path)) {
          if (readdirSync(join(folder, path)).length) break;
          rmdirSync(join(folder, path));
        }
      }
    },
  };
}
