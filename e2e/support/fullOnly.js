// The behaviour specs run on both kinds of page. These are the ones that need the full runtime, by their reason:
//
// - `app`, `feature`, `markup`, `layout`, `rule`, `links`, `size`: the build declines the page. See docs/compiled.md.
// - `script`: a script does what that page of the manual says not to vouch for.
// - `handOver`: a compiled page hands over, which e2e/compiled/handOver.spec.js tests.
// - `mechanism`: the test is of the full runtime's own DOM or work.
// - `ownBuild`: the test starts the runtime by hand, or builds its site by itself.

import { patternsFor } from './titles.js';

/** Whole files. */
const FILES = {
  feature: ['auto', 'autoPictures', 'shapes', 'paths', 'restoration'],
  app: ['routers'],
  layout: ['sideways'],
  size: ['large'],
  mechanism: ['parts', 'lateParts'],
  ownBuild: ['api', 'inspector'],
};

/** Single tests, by their file and their title. */
const TESTS = {
  'build/headings.spec.js': {
    ownBuild: [
      'the browser lists headings without their marks, and an earlier id still leads to one',
    ],
  },
  'build/only.spec.js': {
    ownBuild: [
      "each strip shows its own children, and an unnamed variant the default's: with the plain script",
      'each strip shows its own children in a react component',
      'each strip shows its own children in a vue component',
    ],
    layout: ['the first paint is right with scripts off, under a strict content policy'],
  },
  'build/pages.spec.js': {
    markup: [
      'index.html with <base href="/static/"> finds its script when served at /',
      'index.html with <base href="/static/"> finds its script when served at /static/',
      'a/b/page.html with <base href="/"> finds its script when served at /',
      'a/b/page.html with <base href="/site/static/"> finds its script when served at /site/',
      'a/b/page.html with <base href="../"> finds its script when served at /site/',
      'a/page.html with <base href="files/x.html?y"> finds its script when served at /site/',
      'index.html with <base href="../../"> finds its script when served at /site/',
      'index.html with <base href="/static/"> finds its script when served at /site/',
      'index.html with <base href="http://127.0.0.1:1/"> finds its script when served at /',
    ],
    feature: [
      "under the author's base, a section's page and the contents still lead to their own page",
    ],
    ownBuild: [
      'a built template, once rendered, wipes and lists the headings that the server gave it',
    ],
  },
  'build/themes.spec.js': {
    ownBuild: [
      'each strip has its theme, and default has what the author wrote: with the plain script',
      '/auto fetches it for a later route, and it themes a wipe that is running',
      "the manual's header for a page that no build sees opens dark, and turns light",
    ],
    mechanism: ['destroy() takes off the theme that the build put on'],
  },
  'routing/backForwardCache.spec.js': {
    feature: ['the back-forward cache keeps working'],
  },
  'routing/backgroundTab.spec.js': {
    feature: [
      'a tab that is shown after the timeouts still lands on a late target, and is restored',
    ],
  },
  'routing/deepLinks.spec.js': {
    handOver: ['a deep link waits for a target that renders late'],
  },
  'routing/echo.spec.js': {
    feature: [
      'the answer to a form in path mode opens at its top',
      'a link to the section that the reader has scrolled to adds an entry, in path mode',
    ],
    script: [
      "a reload keeps the :target of the reader's hash, and keeps ours from the page's scripts",
    ],
  },
  'routing/flush.spec.js': {
    handOver: ['a router that renders the target and scrolls to it at once lands it flush'],
  },
  'routing/jumps.spec.js': {
    script: [
      'a jump that a long task delays is undone on a load, a reload and Back, with restoration off',
      'a late jump to a hash that lands far below the top is undone on a reload and on Back',
      "a script's scroll one task after a reload with smooth CSS is not undone",
      "a script's scroll one task after Back is not undone",
      'a reload that we find on its smooth way to the hash returns with no part',
    ],
    feature: [
      'a jump that a long task delays is undone on a load, a reload and Back, with restoration on',
      "a script's scroll one task after a reload with restoration is not undone",
      "a script's scroll one task after Back with restoration is not undone",
      "a script's scroll just after a reload is not undone, in path mode",
      'a script that adds content below and scrolls towards it is not undone after a reload with restoration',
    ],
    ownBuild: [
      "the reader's scroll by 600 on a reload, before our script has run, is not undone",
      "the reader's scroll by -600 on a reload, before our script has run, is not undone",
      "a router that starts during the browser's smooth scroll to the hash still lands",
      'a router that starts after the reader has moved on leaves the page where it is',
    ],
  },
  'routing/landing.spec.js': {
    links: ['a click and a deep link land an <a name> under the header'],
    script: [
      'a menu that locks body keeps the link and the hash, and its link lands',
      'a menu that locks main keeps the link and the hash, and its link lands',
    ],
    layout: [
      'a pane returns to its place on a reload',
      'a pane returns on a reload where its hash lands far below the top',
      'a pane returns on a reload where its hash cannot reach the top',
      'sections snap where they did',
      'a link is no longer current once a script scrolls on from where its section snapped',
    ],
    mechanism: ["a click leaves the page's own scrolls instant, and its markup as it was"],
  },
  'routing/pageScripts.spec.js': {
    layout: [
      'a heading lands clear of the header where the page makes room by ::before',
      'a heading lands clear of the header where the page makes room by padding',
      'a heading lands clear of the header where the page makes room by too little padding',
      'a heading lands clear of the header where the page makes room by a raised anchor',
      'a heading lands clear of the header where the page makes room by no means, as it only overlaps',
      'with its parts missing, a page in a pane still follows its links',
    ],
    script: [
      "the offset of Lenis's anchors is not added to ours, on the way down or up",
      "a script that steps back by the header's height does not do so twice",
      'tabs that keep their choice in the hash by pushState keep it, and the page stays still',
      'a template that glides to the hash does not see ours, with restoration off',
      "a link is current where the page's script takes its section at once, until the reader scrolls",
      "a link is current where the page's script takes its section once its drawer has closed, until the reader scrolls",
      'a dialog that locks <html> keeps the link and the hash, and a reload meanwhile the place',
    ],
    feature: ['a template that glides to the hash does not see ours, with restoration on'],
    links: [
      'a reload returns to a page that is rendered after load, under a picture that comes later',
      'a hidden link to a part of a section gives way',
      'a closed menu still counts',
    ],
  },
  'routing/urls.spec.js': {
    feature: ['Back moves nothing until it is committed, with restoration on'],
    layout: ['in a page that scrolls in a pane, the URL follows and Back returns exactly'],
    ownBuild: ['createSectionRouter observes elements, reports changes and scrolls'],
  },
  'spy/attributes.spec.js': {
    ownBuild: [
      'a line given as the attribute, with the plain script decides the link and the URL, and not the landing',
      'a page downloads the code of an attribute only if it has that',
      'the attributes and the option work in a component',
      'createSpy takes a line and the attributes, and destroy() removes their marks',
      "the API reports a heading's section as far as the next target",
      "in a pane, the last heading's section runs to the end of what scrolls",
    ],
    layout: ["in a pane, a share is of the pane's height, and so is what is visible"],
  },
  'spy/changes.spec.js': {
    links: ['a long nav still follows its links, their targets and the bars'],
    ownBuild: [
      'a change elsewhere costs no more with 500 links than with 5',
      'beside a long nav, a section that a script has named is found when it comes',
    ],
  },
  'spy/clicks.spec.js': {
    layout: [
      'fractional heights at zoom 1.1 never select the neighbour',
      'fractional heights at zoom 0.9 never select the neighbour',
    ],
  },
  'spy/headers.spec.js': {
    script: ["the author's padding wins whenever it comes, and ours is not taken for theirs"],
    links: ['each nav lands at its own offset, with no second move'],
    feature: ['the links of a data-midday-auto element are spied'],
  },
  'spy/libraries.spec.js': {
    script: [
      'under ScrollSmoother the link and the URL follow, also through a pin',
      'under ScrollSmoother a link lands, and the page can be scrolled back to its top',
      "a pinned section is current for the whole pin, and its link leads to the pin's start",
    ],
    layout: [
      "under html { zoom }, the line and the landing in the window are at the header's edge",
      "under html { zoom }, the line and the landing in a pane are at the header's edge",
      'of sticky sections that stack below the line, the uppermost is current',
    ],
  },
  'spy/markup.spec.js': {
    layout: ["progress is a section's own, and elsewhere the page's"],
    ownBuild: ['a table of contents made by the plain script is nested, spied and routed'],
  },
  'spy/position.spec.js': {
    links: ['links to this page count in any form and order; others are ignored'],
    layout: [
      'navs are independent, and one may follow a pane',
      'a sticky section counts from where it starts, however far it has been carried',
    ],
  },
  'spy/recipes.spec.js': {
    ownBuild: [
      'no recipe gets a warning',
      'the underline lies under the current link, in the colour of its strip',
      'the underline glides, also at a boundary',
      'the bar spans the entries in view',
      'the pill and the dots wipe, and agree on the section',
      "on a phone, the pill's menu opens whole over a boundary, and leads to a section",
      'the header is dark over the left half alone',
    ],
  },
  'spy/unreachable.spec.js': {
    layout: ['contents filled by the build show an entry only while its heading can be reached'],
    ownBuild: [
      'contents filled by the browser show an entry only while its heading can be reached',
      "contents filled by the browser leave out what is skipped, and show a heading's label",
      'contents filled by the browser follow a label or a skip that changes',
      'useHeadings gives the headings that can be reached, by their labels',
    ],
  },
  'wipe/changes.spec.js': {
    handOver: ['a class, text or child changed by a script shows in every strip'],
    script: ['what changes between two wipes shows in the second'],
    layout: [
      'in a pane, the wipe follows content and sections with no refresh()',
      'a section that slides into place is followed once it is there',
    ],
  },
  'wipe/copies.spec.js': {
    markup: [
      'Alpine starts once, and its state and lists show in every strip',
      'a custom element shows what it drew from a property, and does not run again',
      "the browser's own focus ring, a selection and a caret look as they do without us",
      'a canvas and a video go on showing, near a boundary and in both strips',
      'a backdrop filter on a child beside a canvas works near a boundary',
      'HTML saved while the header was masked in one strip comes back as one plain header',
      'icons, and a custom element that is defined late, look as they do without us',
    ],
    mechanism: [
      'a copy keeps the attributes that are styled, and none that only a script reads',
      'HTML saved while the header was masked whole comes back as one plain header',
    ],
    script: [
      "jQuery's $('body') is still one element, and events stay in the copy",
      'a CSS animation is at the same point in the copies',
      'a paused one is at the same point in the copies',
      "a script's animation is at the same point in the copies",
    ],
    layout: ['a view transition runs mid-wipe, and an anchor stays the original’s'],
    rule: [
      'hover shows in every strip: :not() and :has()',
      'a header that a sibling selector styles is itself while a boundary is only near',
    ],
  },
  'wipe/drawn.spec.js': {
    mechanism: [
      'drawn ahead, also after a change: nothing in a plain header',
      'drawn ahead, also after a change: a header that blends',
      'drawn ahead, also after a change: a child with a filter in one variant',
    ],
  },
  'wipe/edge.spec.js': {
    mechanism: ['with scripts stopped far from a boundary, the edge is missed'],
    layout: ['the edge of a stuck section does not scroll into the header'],
    feature: [
      'a slanted edge, and that of a block with no annotation, are exact with scripts stopped',
    ],
  },
  'wipe/geometry.spec.js': {
    layout: [
      'a stuck section counts until another covers it',
      'a fixed hero, and a footer behind the page, count where they show',
      "a fixed header's edge is at the boundary under CSS zoom",
      "a sticky header's edge is at the boundary under CSS zoom",
    ],
    feature: ['headless variants are clipped at the boundary under CSS zoom'],
  },
  'wipe/interaction.spec.js': {
    markup: [
      'a form around the header submits each field once',
      'a form in the header submits each field once',
      'each link is one tab stop, and axe finds nothing that the plain page lacks',
      'nothing in the header runs or loads a second time',
    ],
  },
  'wipe/layout.spec.js': {
    markup: [
      'a fixed Bootstrap navbar keeps its exact layout',
      'a sticky Bootstrap navbar keeps its exact layout',
    ],
    layout: [
      'a sticky header wipes, also in a grid and under a transformed ancestor',
      'sections in a scrolling pane are found with no option',
      'a section scrolled out of its pane does not reach a header above the pane',
      'the body may be the scroller, or only hide its overflow',
      'sticky sections that stack are followed where they are',
    ],
    handOver: ["a copy shows a nav scrolled as far as the original's"],
  },
  'wipe/near.spec.js': {
    rule: [
      'windows do not move or change a page with a gap after all but the last',
      'windows do not move or change a page with padding on the last',
      'windows do not move or change a page with a colour on the last',
      'windows do not move or change a page with a gap that has a transition',
      'windows do not move or change a page with a gap in the body too',
      'a menu that CSS opens by a checkbox before it shows, near a boundary and across one',
      'a menu that CSS opens by a target before it shows, near a boundary and across one',
      'a menu that CSS opens by hover beside it shows, near a boundary and across one',
      'a rule that reaches only the original holds in every strip: a margin inside it',
      'a rule that reaches only the original holds in every strip: a colour in each variant',
      'a rule that reaches only the original holds in every strip: its place',
    ],
    script: [
      'an animation that starts some frames after the pointer has come shows in every strip',
    ],
    markup: [
      "a logo's gradient of currentColor splits as text does, given by an attribute",
      "a logo's gradient of currentColor splits as text does, given by a rule",
      "a logo's gradient of currentColor splits as text does, given by a gradient built on another, through <use>",
    ],
    layout: [
      'a slide that is hidden does not count',
      'a slide that is faded out does not count',
      'a slide that is moved aside does not count',
      'a slide that is moved aside in a narrow frame does not count',
      'a slide that is moved below does not count',
      'a section that waits to fade in counts, and needs no part',
    ],
    mechanism: ['no scrolled frame or input reads or rewrites a rule'],
    handOver: [
      'a child keeps its look when one before it comes or goes',
      'an id that a rule names finds one element, also one that comes later',
      'a rule that a script inserts later matches copies too',
    ],
  },
  'wipe/scrolling.spec.js': {
    layout: ['a section that sticks as it passes under the header stops its edge in that frame'],
    mechanism: ['windows stay in the page while it scrolls on, and spare ones go once it rests'],
  },
  'wipe/stacking.spec.js': {
    layout: [
      'a section tucked under a named hero counts from where it comes out',
      'a section tucked under a hero with no name counts from where it comes out',
      'a section tucked under a hero with a margin of its own counts from where it comes out',
      'a section tucked under a hero with a margin and no name counts from where it comes out',
      'a section tucked under a hero with no z-index counts from where it comes out',
      'a section tucked under a hero, by "top" counts from where it comes out',
      'a section tucked under a hero, by a transform counts from where it comes out',
      'a section tucked under a hero with no name, by a box around it counts from where it comes out',
      'a section pulled over a hero counts from its own top',
      'a hero pulled under a sticky header needs no part',
    ],
  },
  'wipe/strips.spec.js': {
    layout: ['far boundaries in a pane are met by a jump, and by steps'],
  },
  'wipe/unchanged.spec.js': {
    layout: [
      'near a boundary, a named header stays put in a view transition',
      'across a boundary, a named header stays put in a view transition',
      'near a boundary, a named header stays put on the way to another document',
    ],
    rule: [
      'a pseudo-element shows in every strip if it is in the scope of an id',
      'a pseudo-element shows in every strip if it shows while the header is stuck',
      'a pseudo-element shows in every strip if it takes its colour from a sibling of the header',
      'a pseudo-element shows in every strip if it gets its scale from a sibling of the header',
      'a pseudo-element shows in every strip if it gets its translate from a sibling of the header',
      'a pseudo-element shows in every strip if it gets its clip-path from a sibling of the header',
      ":has() sees only the header's own variant",
      ":has() sees only the header's own variant, among others",
      ":has() sees only the header's own theme",
      ":has() sees only the header's own theme class",
    ],
    feature: ['a glass pill looks the same over two equal cards'],
  },
};

export const FULL_ONLY_FILES = `**/{${Object.values(FILES).flat()}}.spec.js`;

export const FULL_ONLY_TESTS = patternsFor(TESTS);
