// Which responses are ours to edit, and what an edit does to their headers, by RFC 9110. For every host.

export interface HeaderMap {
  get(name: string): string | null | undefined;
  set(name: string, value: string): void;
  delete(name: string): void;
}

/** These hold for the exact bytes. A range of ours would not fit a range that the host serves. */
const OF_THE_BYTES = [
  'content-length',
  'content-digest',
  'repr-digest',
  'digest',
  'content-md5',
  'accept-ranges',
];

/** Whether the body is all of an HTML document, as plain UTF-8, for a browser to show. */
export function isEditable(status: number, headers: HeaderMap): boolean {
  const valueOf = (name: string) => headers.get(name)?.trim().toLowerCase() ?? '';
  const type = valueOf('content-type');
  const charset = /;\s*charset\s*=\s*"?([^\s";]*)/.exec(type)?.[1] ?? 'utf-8';
  // An error's page is shown too. A redirect's is not, and 204 to 206 have no body, or part of one.
  const isShown = (status >= 200 && status <= 203) || status >= 400;
  return (
    isShown &&
    /^text\/html\s*(;|$)/.test(type) &&
    /^utf-?8$/.test(charset) &&
    /^(identity)?$/.test(valueOf('content-encoding')) &&
    /^(inline\s*(;|$)|$)/.test(valueOf('content-disposition')) &&
    !/(^|,)\s*no-transform\s*(,|$)/.test(valueOf('cache-control')) &&
    !valueOf('content-range') &&
    !valueOf('signature')
  );
}

export function describesBytes(headers: HeaderMap): boolean {
  return [...OF_THE_BYTES, 'etag'].some((name) => headers.get(name));
}

/** Makes the headers true of an edited body. `length` is its size in bytes, if that is known. */
export function markEdited(headers: HeaderMap, length?: number): void {
  const hadLength = !!headers.get('content-length');
  const tag = headers.get('etag');
  for (const name of OF_THE_BYTES) headers.delete(name);
  if (hadLength && length !== undefined) headers.set('content-length', `${length}`);
  // A weak tag promises only the same meaning, and still revalidates.
  if (tag && !tag.startsWith('W/')) headers.set('etag', `W/${tag}`);
}
