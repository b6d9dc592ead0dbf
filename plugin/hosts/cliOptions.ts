import { parseArgs } from 'node:util';
import { checkOptions, type Options } from '../options.ts';

export const HELP = `Usage: midday <dir> [flags]

Rewrites the annotated pages of a finished site in place. Run it again after an edit.

  --check                     Write nothing. Exit with 1 if there are warnings.
  --report                    List each page with its kind, its weight and why it is not compiled.
  --routing <hash|path|off>   Section URLs. Default: hash.
  --routing-timeout <ms>      How long a deep link waits for its section. Default: 3000.
  --trailing-slash            In path mode, write /about/ rather than /about.
  --restoration               Restore scroll positions on every annotated page.
  --no-restoration            Never restore them.
  --session-key <key>         Where they are kept. Implies --restoration.
  --restoration-timeout <ms>  How long to wait for content. Implies --restoration.
  --offset <px>               Where sections land. Default: under the header.
  --line <px|%>               Where sections become current, as in 50%. Default: where they land.
  --active-class <names>      Class names for the current link.
  --behavior <smooth|instant> How a click scrolls. Default: smooth.
  --compile                   Warn of each page that is not compiled, and say why.
  --no-compile                Compile no page.
  --base <path>               Where the site is served, such as /sub/. Default: ./, for anywhere.
  --nonce <value>             A nonce for our script tags.
  -h, --help                  Show this.
  -v, --version               Show the version.

Exit status: 0 if done, 1 if a page failed or --check found something, 2 for a wrong call.`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;
const FLAGS = {
  check: flag,
  report: flag,
  routing: text,
  'routing-timeout': text,
  'trailing-slash': flag,
  restoration: flag,
  'no-restoration': flag,
  'session-key': text,
  'restoration-timeout': text,
  offset: text,
  line: text,
  'active-class': text,
  behavior: text,
  compile: flag,
  'no-compile': flag,
  base: text,
  nonce: text,
  help: { ...flag, short: 'h' },
  version: { ...flag, short: 'v' },
};

/** Throws an error that names the flag or option at fault. */
export function parseCommand(args: string[]) {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const number = (name: 'offset' | 'routing-timeout' | 'restoration-timeout') => {
    const value = values[name];
    if (value === undefined || (value.trim() && Number.isFinite(+value))) return value && +value;
    throw new TypeError(`--${name} must be a number, but is "${value}".`);
  };
  const { routing: mode = 'hash' } = values;
  if (!/^(hash|path|off|false)$/.test(mode)) {
    throw new TypeError(`--routing must be hash, path or off, but is "${mode}".`);
  }
  const restoration = { sessionKey: values['session-key'], timeout: number('restoration-timeout') };
  const isRestored =
    values.restoration || Object.values(restoration).some((value) => value !== undefined);
  const options = {
    routing: /^(hash|path)$/.test(mode) && {
      mode,
      timeout: number('routing-timeout'),
      trailingSlash: values['trailing-slash'],
    },
    restoration: values['no-restoration'] ? false : isRestored ? restoration : undefined,
    offset: number('offset'),
    line: values.line,
    activeClass: values['active-class'],
    behavior: values.behavior,
    compile: values['no-compile'] ? false : values.compile,
    report: values.report,
    base: values.base,
    nonce: values.nonce,
  };
  checkOptions(options);
  return { ...values, folders: positionals, options: options as Options };
}
