// Headings as generators write them, and the label of each. The build and the browser are held to both.
export const HEADINGS = [
  ['Setup<a href="#x" title="Permanent link">¶</a>', 'Setup'],
  ['<a class="header-anchor" href="#x">#</a> Setup', 'Setup'],
  ['Setup <a href="/guide/#other">&ZeroWidthSpace;</a>', 'Setup'],
  ['<a href="#other">§</a>Setup<a href="#">🔗</a>', 'Setup'],
  ['Setup<a href="#y"><span class="sr-only">Enlace</span><i class="fa fa-link"></i></a>', 'Setup'],
  ['Setup<a href="#y"><i class="material-icons">link</i></a>', 'Setup'],
  ['Setup<a href="#y"><svg><title>Link icon</title></svg></a>', 'Setup'],
  ['Setup <a class="headerlink" href="#y">[Permalink]</a>', 'Setup'],
  ['Setup <span class="anchor">#</span><button>Copy link</button>', 'Setup'],
  ['Setup<a hidden href="#y">Here</a>', 'Setup'],
  ['Setup<sup><a href="#note">1</a></sup>', 'Setup'],
  ['<a class="header-anchor" href="#x"><span>Setup</span></a>', 'Setup'],
  ['<button>Setup</button>', 'Setup'],
  ['<a href="#x">1.2</a> Setup<br>in C# ¶', '1.2 Setup in C# ¶'],
  ['The <a href="#link">Link</a> component', 'The Link component'],
  ['The <a href="#and"><code>&amp;&amp;</code></a> operator', 'The && operator'],
  ['Prices in <a href="#euro">€</a>, per m<sup>2</sup>', 'Prices in €, per m2'],
  ['<a href="#x">🎉</a>', '🎉'],
  ['安装<a href="#x">¶</a>', '安装'],
];

const MARK = ' <a class="anchor" href="#">Permalink</a>';

/** Headings with no id: the id that each gets, and the one that its whole text makes, if that differs. */
export const NAMELESS = [
  [`Usage${MARK}`, 'usage-1', 'usage-permalink'],
  ['Usage', 'usage'],
  [`Install${MARK}`, 'install', 'install-permalink'],
  [`Install${MARK}`, 'install-1', 'install-permalink-1'],
  ['Limits <a href="#limits">¶</a>', 'limits'],
];
