import { valueOf } from '../scan/markup.ts';
import type { HeaderMap } from './headers.ts';
import { abridge, readTag } from './readTag.ts';
import type { Tag } from './TagReader.ts';

/** The first of these that a policy has decides about a script element. */
const DIRECTIVES = ['script-src-elem', 'script-src', 'default-src'];

function nonceInPolicies(policies: string | null | undefined): string | undefined {
  for (const policy of policies?.split(',') ?? []) {
    const directives = policy.split(';').map((directive) => directive.trim().split(/\s+/));
    const [sources = []] = DIRECTIVES.flatMap((wanted) =>
      directives.filter(([name]) => name?.toLowerCase() === wanted),
    );
    const nonce = /'nonce-([\w+/=-]+)'/i.exec(sources.join(' '))?.[1];
    if (nonce) return nonce;
  }
}

/** The nonce that a response's content policy asks of scripts. */
export function nonceInHeaders(headers: HeaderMap): string | undefined {
  return (
    nonceInPolicies(headers.get('content-security-policy')) ??
    nonceInPolicies(headers.get('content-security-policy-report-only'))
  );
}

/** The nonce that a page's own script has, or that its policy in a `<meta>` asks for. */
export function nonceInTag({ name, source }: Tag): string | undefined {
  if (!/^(script|meta)$/.test(name) || !/nonce/i.test(source)) return;
  if (name === 'script') return valueOf(readTag(abridge(source)), 'nonce') || undefined;
  const meta = readTag(source);
  const isPolicy = valueOf(meta, 'http-equiv')?.toLowerCase() === 'content-security-policy';
  return isPolicy ? nonceInPolicies(valueOf(meta, 'content')) : undefined;
}
