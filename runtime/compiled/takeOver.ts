// Runs just before the full runtime, where that takes over a compiled page. It leaves the page as if it had
// never been compiled.
import { MANIFEST, WINDOWS } from '../attributes.ts';
import { leaveToFullRuntime } from './spy/leave.ts';

leaveToFullRuntime();

// Without its manifest, the compiled script does nothing more.
for (const each of document.querySelectorAll(`[${MANIFEST}],[${WINDOWS}]`)) each.remove();
