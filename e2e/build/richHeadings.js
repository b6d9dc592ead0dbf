// Headings with markup, and each one's entry in the contents. The build and the browser are held to both.

/** A formula as KaTeX writes it, with the typeset half cut down to its text. */
const katex = (mathml, source, typeset) =>
  `<span class="katex"><span class="katex-mathml"><math xmlns="http://www.w3.org/1998/Math/MathML"><semantics><mrow>${mathml}</mrow><annotation encoding="application/x-tex">${source}</annotation></semantics></math></span><span class="katex-html" aria-hidden="true"><span class="mord">${typeset}</span></span></span>`;

export const AREA = `The area is ${katex('<mi>π</mi>', '\\pi', 'π')} here`;

export const RICH_HEADINGS = [
  [
    'Call <code class="js" id="c">run()</code> <em>once</em>',
    'Call <code>run()</code> <em>once</em>',
  ],
  [
    '\n <strong> Be <em>very </em> sure </strong> <a href="#">#</a>',
    '<strong>Be <em>very </em>sure</strong>',
  ],
  ['<a href="/api" id="a"><code><span>a</span><span>.b</span></code></a>', '<code>a.b</code>'],
  ['<button onclick="go()"><b onclick="go()">Open</b></button>', '<b>Open</b>'],
  ['The <code>&lt;img&gt;</code> tag', 'The <code>&lt;img&gt;</code> tag'],
  ['<i class="fa fa-star"></i><i class="material-icons">star</i> Best', 'Best'],
  ['H<sub>2</sub>O<sup><a href="#note">1</a></sup>', 'H<sub>2</sub>O'],
  ['<ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp></ruby>字', '漢字'],
  [
    `<em>${'a'.repeat(299)}</em><code>bc</code><b>d</b>`,
    `<em>${'a'.repeat(299)}</em><code>b</code>`,
  ],
  [AREA, 'The area is π here'],
  [katex('<mi>π</mi><msup><mi>r</mi><mn>2</mn></msup>', '\\pi r^2', 'πr2'), 'πr<sup>2</sup>'],
  [
    katex(
      '<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msqrt><mi>b</mi></msqrt></mfrac>',
      '',
      'ba+1',
    ),
    '(a+1)/√b',
  ],
  [katex('<mi>n</mi><mi>log</mi><mo>&#x2061;</mo><mi>n</mi>', 'n\\log n', 'nlogn'), 'n log n'],
  ['Of <span class="katex"><span class="katex-html" aria-hidden="true">π</span></span>', 'Of π'],
  ['Of <math>\n <msub>\n <mi>x</mi>\n <mn>1</mn>\n </msub>\n</math>.', 'Of x<sub>1</sub>.'],
];
