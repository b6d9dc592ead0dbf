// What an ordinary page is drawn from. Each table gives its choices by name, and a choice is a set of
// pieces, which `siteOf` puts together.

const FIXED = 'position: fixed; inset: 0 0 auto';
const STICKY = 'position: sticky; top: 0';

const header = {
  fixed: { bar: FIXED },
  sticky: { bar: STICKY },
  wide: { bar: 'position: fixed; top: 0; width: 100%' },
  underBanner: { bar: STICKY, before: '<div style="height: 120px; background: tan">Sale</div>' },
  underFixedBanner: {
    bar: 'position: fixed; inset: 30px 0 auto',
    before: `<div style="${FIXED}; z-index: 9; height: 30px; background: tan">Sale</div>`,
  },
  inStackedWrapper: {
    bar: FIXED,
    before: '<div style="position: relative; z-index: 9">',
    after: '</div>',
  },
  pill: {
    bar: 'position: fixed; top: 16px; left: 50%; width: 860px; translate: -50%; border-radius: 32px',
  },
  translucent: { bar: FIXED, light: '#ffffffa0', dark: '#101040a0' },
  transparent: { bar: FIXED, light: 'transparent', dark: 'transparent' },
};

/** `control` is what a reader may press or hover there. */
const content = {
  text: { inBar: '<b>Studio</b>' },
  logo: {
    inBar: `<svg width="40" height="40"><linearGradient id="fade"><stop stop-color="blue" /><stop offset="1" stop-color="red" /></linearGradient>
      <rect width="40" height="40" fill="url(#fade)" /><circle cx="20" cy="20" r="9" /></svg>`,
    css: 'header circle { fill: currentColor }',
  },
  button: {
    inBar: `<button class="control" aria-expanded="false">Menu</button>`,
    css: '.control { padding: 8px; border: 2px solid; background: none; color: inherit } .control:hover { background: teal }',
  },
  select: { inBar: '<select><option>English</option><option selected>Deutsch</option></select>' },
  checkbox: {
    inBar: '<label class="control"><input type="checkbox" checked /> <span>Sound</span></label>',
    css: 'input:checked + span { background: teal }',
  },
  dropdown: {
    inBar: '<div class="control">More<ul><li>Press</li><li>Jobs</li></ul></div>',
    css: `.control { position: relative } .control:not(:hover) ul { display: none }
      .control ul { position: absolute; top: 100%; margin: 0; padding: 24px; background: silver }`,
  },
  details: {
    inBar: '<details><summary class="control">More</summary><p>Press</p></details>',
    css: 'details p { position: absolute; padding: 24px; background: silver }',
  },
  underline: {
    css: `nav a::after { content: ''; display: block; height: 4px; background: currentColor; scale: 0 1; transition: scale 0.1s }
      nav a:hover::after, nav a[aria-current]::after { scale: 1 }`,
  },
};

const plainRules = (bar, link, { light, dark }) => `
  ${bar} { background: ${light}; color: #111 }
  ${bar}[data-midday-variant='dark'] { background: ${dark}; color: #fd0 }
  ${link} { color: inherit }
  ${link}:hover { color: #e11 }
  ${link}[aria-current] { box-shadow: 0 4px }`;

/** The same look, as different authors would write it. */
const spelling = {
  classes: { rules: (colours) => plainRules('.bar', '.bar a', colours) },
  ids: { rules: (colours) => plainRules('#bar', '#bar #links a', colours) },
  children: {
    rules: (colours) => plainRules(':is(body, body > div) > header', 'header > nav > a', colours),
  },
  layers: {
    rules: (colours) =>
      `@layer base, site; @layer site { ${plainRules('#bar', '#bar a', colours)} } @layer base { #bar#bar { color: green } }`,
  },
  media: {
    rules: (colours) => `@media (min-width: 600px) { ${plainRules('#bar', '#links a', colours)} }
      @media (max-width: 599px), print { #bar { background: green } }`,
  },
  nesting: {
    rules: ({ light, dark }) => `#bar {
      background: ${light}; color: #111;
      &[data-midday-variant='dark'] { background: ${dark}; color: #fd0 }
      a { color: inherit; &:hover { color: #e11 } &[aria-current] { box-shadow: 0 4px } } }`,
  },
  variables: {
    rules: ({ light, dark }) => `body { --paper: ${light}; --ink: #111 }
      [data-midday-variant='dark'] { --paper: ${dark}; --ink: #fd0 }
      header { background: var(--paper); color: var(--ink) }
      header a { color: var(--ink) } header a:hover { --ink: #e11 } header [aria-current] { box-shadow: 0 4px }`,
  },
};

const sheet = { inline: {}, linked: { sheet: 'site.css' }, inFolder: { sheet: 'css/site.css' } };

const layout = {
  plain: {},
  gaps: { css: 'section { margin-block: 90px }' },
  padding: { css: 'section { padding-block: 120px }' },
  nested: {
    inDark: '<div data-midday-section="default" style="height: 200px; background: #eee"></div>',
  },
  negativeMargin: { css: 'section + section { margin-top: -40px }' },
  shortLast: { css: 'section:last-child { min-height: 160px }' },
  fractions: { css: 'section { min-height: 777.7px }' },
  grid: { css: 'main { display: grid; gap: 24px }' },
};

const offset = {
  none: {},
  scrollMargin: { css: 'section { scroll-margin-top: 110px }' },
  negativeScrollMargin: { css: 'section { scroll-margin-top: -40px }' },
  scrollPadding: { css: 'html { scroll-padding-top: 130px }' },
  both: { css: 'html { scroll-padding-top: 5rem } section { scroll-margin-top: 1em }' },
  reset: { css: ':target { scroll-margin-block: 5ex }' },
  onBody: { onBody: 'data-midday-offset="150"' },
  onHeader: { onHeader: 'data-midday-offset="200"' },
  onNav: { onNav: 'data-midday-offset="0"' },
  onContentLink: { onContentLink: 'data-midday-offset="200"' },
  option: { options: { offset: 120 } },
};

const links = {
  hash: {},
  root: { page: '/' },
  file: { page: '/index.html' },
  encoded: { names: ['start', 'über-uns', '作品', 'q&a', '5.contact'] },
  named: { isNamed: true },
};

const glide = (then) => `for (const link of document.querySelectorAll('header a'))
  link.addEventListener('click', (event) => {
    event.preventDefault();
    const name = decodeURIComponent(link.hash.slice(1));
    const target = document.getElementById(name) ?? document.getElementsByName(name)[0];
    scrollTo({ top: scrollY + target.getBoundingClientRect().top - 60, behavior: 'smooth' });
    ${then}
  });`;

const script = {
  none: {},
  noneButSmooth: { css: 'html { scroll-behavior: smooth }' },
  classOnScroll: {
    script: `addEventListener('scroll', () => bar.classList.toggle('scrolled', scrollY > 100));`,
    css: 'header.scrolled { height: 52px; border-bottom: 3px solid }',
  },
  glide: { script: glide('') },
  glideAndPush: { script: glide(`history.pushState(null, '', link.hash);`) },
  text: {
    script: `addEventListener('scroll', () => (bar.querySelector('small').textContent = 'Part ' + Math.floor(scrollY / 1000)));`,
  },
  clonedNav: {
    script: `const drawer = document.createElement('aside');
      drawer.hidden = true;
      drawer.innerHTML = document.querySelector('nav').innerHTML;
      document.body.append(drawer);`,
  },
  cookieBanner: {
    script: `addEventListener('load', () => document.body.insertAdjacentHTML('beforeend',
      '<p style="position: fixed; bottom: 0">Cookies <a href="#">OK</a></p>'));`,
  },
};

/** `opensAt` counts the sections. */
const arrival = { top: {}, query: { query: '?utm_source=x' }, deepLink: { opensAt: 3 } };

export const CHOICES = { header, content, spelling, sheet, layout, offset, links, script, arrival };
