import { writeFiles } from '../support/folders.js';
import { shows } from '../support/sharedSpec.js';
import { copyOf, run } from './commands.js';
import { HOSTS } from './hosts.js';
import { expect, test, untilServed } from './test.js';

const FILES = {
  'src/Link.svelte': `<a href="#a">Alpha</a>
<style>a[aria-current] { word-spacing: 7px }</style>`,
  'src/routes/+layout.svelte': `<script>
  import '../../../common/site.css';
  import Link from '../Link.svelte';
  let { children } = $props();
</script>
<header data-midday-element><Link /></header>
{@render children()}
<style>header[data-midday-variant='dark'] { background: #ff0 }</style>`,
};

for (const mode of ['built', 'dev']) {
  test(`SvelteKit keeps a component's own rules for what we set: ${mode}`, async ({
    page,
    reader,
    launch,
  }) => {
    const host = HOSTS.find(({ name }) => name === 'SvelteKit');
    const root = writeFiles(copyOf('current/sveltekit'), FILES);
    if (mode === 'built') expect(await run(root, host.build)).not.toContain('Unused CSS');
    const { origin } = await launch(root, mode === 'built' ? host.serve : host.dev);
    await untilServed(origin, '<h2>Alpha');
    await page.goto(origin);
    await expect(page.locator('header a').first()).toHaveCSS('word-spacing', '7px');
    await reader.scroll(970);
    await shows(reader, 'yellow 30, red 50');
  });
}
