import bundles from '#bundles';
import { ADD_ONS, type Feature } from './features.ts';

export interface Script {
  /** Holds a hash of the code, so it can be cached for good. */
  fileName: string;
  code: string;
}

type Bundle = (typeof bundles)[string];

function join(parts: Bundle[]): Script {
  return {
    fileName: `midday-${parts.map(({ hash }) => hash).join('')}.js`,
    code: parts.map(({ code }) => code).join('\n'),
  };
}

export function scriptFor(features: readonly Feature[]): Script {
  const addOns: Feature[] = ADD_ONS.filter((name) => features.includes(name));
  const set = features.filter((name) => !addOns.includes(name)).join('-');
  return join(
    [...addOns, ...(set ? [set] : [])].map((name) => {
      const bundle = bundles[name];
      if (!bundle) throw new Error(`No runtime is bundled for ${features.join(', ')}.`);
      return bundle;
    }),
  );
}

export function scriptNamed(name: string): Script | undefined {
  const all = Object.values(bundles);
  const hashes = name.replace('midday-', '').match(/[\da-f]{8}/g) ?? [];
  const script = join(hashes.flatMap((each) => all.find(({ hash }) => hash === each) ?? []));
  return script.code && script.fileName === name ? script : undefined;
}
