#!/usr/bin/env node
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { closingLines, sourcesIn } from '../site/costs.ts';
import { rewriteSite, type Summary } from '../site/rewriteSite.ts';
import { HELP, parseCommand } from './cliOptions.ts';

/** A site of more pages than this gets progress reports: ten, or a running count on a terminal. */
const LARGE_SITE = 200;
const CLEAR_LINE = process.stderr.isTTY ? '\r\u001B[K' : '';

function showProgress(done: number, total: number) {
  if (total <= LARGE_SITE) return;
  if (CLEAR_LINE) process.stderr.write(CLEAR_LINE + (done < total ? `${done}/${total} pages` : ''));
  else if (done % Math.ceil(total / 10) === 0) console.error(`${done}/${total} pages`);
}

function summarise(summary: Summary, isCheck?: boolean): string {
  const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  const verb = isCheck ? 'to change' : 'changed';
  return [
    `${count(summary.pages, 'page')}: ${summary.annotated} annotated, ${summary.changed} ${verb}`,
    summary.sectionPages && count(summary.sectionPages, 'section page'),
    count(summary.warnings, 'warning'),
    summary.failed && `${summary.failed} failed`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Lets a signal end the run only between pages, so that no file is left half written. */
async function untilSignal(steps: Generator<void, Summary>): Promise<Summary> {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      console.error(`${CLEAR_LINE}midday: stopped. Run it again to do the remaining pages.`);
      process.kill(process.pid, signal);
    });
  }
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    await setImmediate();
  }
}

async function main(): Promise<number> {
  const { folders, options, check, help, version } = parseCommand(process.argv.slice(2));
  if (help || version) {
    const own = createRequire(import.meta.url)('vite-plugin-midday/package.json') as {
      version: string;
    };
    console.log(help ? HELP : own.version);
    return 0;
  }
  const [folder] = folders;
  if (folder === undefined || folders.length > 1)
    throw new Error('Give one folder: the finished site.');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`"${folder}" is not a folder. Build the site first.`);
  }
  const steps = rewriteSite(folder, {
    options,
    isCheck: check,
    isUndoable: true,
    sourceOf: sourcesIn(folder, folder),
    onWarning: (line) => console.error(`${CLEAR_LINE}warning: ${line}`),
    onError: (line) => console.error(`${CLEAR_LINE}error: ${line}`),
    onProgress: showProgress,
  });
  const summary = await untilSignal(steps);
  console.log(summarise(summary, check));
  for (const line of closingLines(summary.costs, options, '--report')) console.log(line);
  return summary.failed || (check && summary.warnings) ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  const message = (error as Error).message.replace(/^midday: /, '');
  console.error(`midday: ${message}\nRun "midday --help" for the flags.`);
  process.exitCode = 2;
}
