import { ELEMENT, SPY, TOC } from '../attributes.ts';
import { readSettings, type Settings } from '../settings.ts';
import { spyNav } from '../spy/spyNav.ts';
import { eachElement } from './eachElement.ts';

export function start(settings?: Settings): void {
  eachElement('spy', [ELEMENT, SPY, TOC], (nav) =>
    // A nav inside another is part of it.
    nav.parentElement?.closest(`[${ELEMENT}],[${SPY}],[${TOC}]`)
      ? undefined
      : spyNav(nav, readSettings(settings)),
  );
}
