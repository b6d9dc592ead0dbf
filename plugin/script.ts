import bundles, { parts, type Bundle } from '#bundles';
import { ADD_ONS, partOf, type Feature } from './features.ts';

export interface Asset {
  /** Holds a hash of the code, so it can be cached for good. */
  fileName: string;
  code: string;
  /** The files that it may fetch from its own folder. */
  beside?: Asset[];
}

export interface Script extends Asset {
  /** With all its parts, for where there is no file to fetch. */
  wholeCode: string;
}

const partsNamed = (names: string[]) => names.flatMap((name) => parts[name] ?? []);

/** The files of these parts, and of those that they can ask for. */
export function partFiles(names: string[]): Asset[] {
  return [...new Set(partsNamed([...names, ...partsNamed(names).flatMap((part) => part.parts)]))];
}

function codeOf(chosen: Bundle[], included: Bundle[]): string {
  const { code = '', partsAt = 0 } = chosen.at(-1) ?? {};
  const provided = included.map((part) => part.code).join('');
  const last = code.slice(0, partsAt) + provided + code.slice(partsAt);
  return [...chosen.slice(0, -1).map((bundle) => bundle.code), last].join('\n');
}

function join(chosen: Bundle[], isShown: (part: Bundle) => boolean): Script {
  const asked = partsNamed([...new Set(chosen.flatMap((bundle) => bundle.parts))]);
  const included = asked.filter(isShown);
  return {
    fileName: `midday-${[...chosen, ...included].map(({ hash }) => hash).join('')}.js`,
    code: codeOf(chosen, included),
    wholeCode: codeOf(chosen, asked),
    beside: asked.filter((part) => !isShown(part)),
  };
}

export function scriptFor(features: readonly Feature[]): Script {
  const addOns: Feature[] = ADD_ONS.filter((name) => features.includes(name));
  const set = features.filter((name) => !addOns.includes(name) && !partOf(name)).join('-');
  const shown: Bundle[] = partsNamed(features.flatMap((name) => partOf(name) ?? []));
  const chosen = [...addOns, ...(set ? [set] : [])].map((name) => {
    const bundle = bundles[name];
    if (!bundle) throw new Error(`No runtime is bundled for ${features.join(', ')}.`);
    return bundle;
  });
  return join(chosen, (part) => shown.includes(part));
}

/** A script or a part, by the name of its file. */
export function scriptNamed(name: string): Asset | undefined {
  const all = Object.values(bundles);
  const hashes: string[] = name.replace('midday-', '').match(/[\da-f]{8}/g) ?? [];
  const script = join(
    hashes.flatMap((each) => all.find(({ hash }) => hash === each) ?? []),
    ({ hash }) => hashes.includes(hash),
  );
  return [script, ...Object.values(parts)].find(({ code, fileName }) => code && fileName === name);
}
