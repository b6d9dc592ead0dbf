// Runs just before the full runtime, where that takes over a compiled page. It leaves the page as if it had
// never been compiled.
import { MANIFEST, WINDOWS } from '../attributes.ts';
import { decode } from '../core/fragment.ts';
import { visit } from '../navigation/visit.ts';
import { BEHAVIOR, isTheirs, PADDING, setOnRoot } from './spy/rootStyle.ts';

// Without its manifest, the compiled script does nothing more.
for (const each of document.querySelectorAll(`[${MANIFEST}],[${WINDOWS}]`)) each.remove();

for (const name of [PADDING, BEHAVIOR]) if (!isTheirs(name)) setOnRoot(name, '');

// A target that is not there yet is for the full runtime to wait for.
visit.isLanded = !!document.getElementById(decode(location.hash.slice(1)));
