import { parse } from 'parse5';
import { expect, test, vi } from 'vitest';
import { transformHtml } from './index.ts';

vi.mock('parse5', { spy: true });

test('a page without the text "data-midday" is never parsed', () => {
  transformHtml('<header><a href="#a">midday</a></header><section id="a"></section>');
  expect(parse).not.toHaveBeenCalled();
  transformHtml('<header DATA-MIDDAY-ELEMENT></header>');
  expect(parse).toHaveBeenCalledOnce();
});
