import { expect, test } from 'vitest';
import { transformHtml } from './index.ts';

const DARK = '<section data-midday-section="dark"></section>';
const built = (source) => transformHtml(source, { script: false });

test.each([
  '{% if user == "admin" %}<a href="/admin">Admin</a>{% endif %}',
  '{% block nav %}{% endblock %}',
  '{{ user.name|default:"you" }}',
  '{{#if (eq a "b")}}x{{/if}}',
  '{!! $menu->render() !!}',
  '<a href="{% url "home" %}">Home</a>',
  `<a class="{{ 'on' if a > 1 }}">Home</a>`,
  '<a {% if a %}class="on"{% endif %}>Home</a>',
  '<?php if ($user->isAdmin()) { echo "<b>"; } ?>',
  '<a href="<?= $links["home"] ?>">Home</a>',
  '<%= link_to "Home", root_path %>',
  '@if ($user == "admin") x @endif',
  '@Html.ActionLink("Home", "Index")',
  '{if $user eq "admin"}x{/if}',
  '[% IF user == "admin" %]x[% END %]',
  '${user.name!"you"}',
  `<a th:text="\${a == 'b'}"></a>`,
  '<code>{{ version|default:"1" }}</code>',
  '&#123;&#123; not a tag }}',
])('a header that holds %s gets its variant, and nothing else', (tag) => {
  const { html, diagnostics } = built(`<header data-midday-element>${tag}</header>${DARK}`);
  expect(html).toBe(
    `<header data-midday-variant="dark" data-midday-element>${tag}</header>${DARK}`,
  );
  expect(diagnostics).toEqual([]);
});

test.each([
  '{% if a > 1 %} class="x"{% endif %} data-midday-element',
  '{{ attributes }} data-midday-element',
  ' {% if a %}data-midday-element{% endif %}',
  ' class={{ name }} data-midday-element',
  ' class="<?= $a["b"] ?>" <?php echo $more ?> data-midday-element',
])('the start tag <header%s> stays whole', (rest) => {
  expect(built(`<header${rest}></header>${DARK}`).html).toBe(
    `<header data-midday-variant="dark"${rest}></header>${DARK}`,
  );
});

test('a variant, an id or a link that the server fills in is neither repeated nor warned of', () => {
  const { html, diagnostics, manifest } = built(`{% load static %}<!doctype html><body>
    <header data-midday-element></header>{% if a %}${DARK}{% endif %}
    <nav data-midday-spy data-midday-offset="{{ top }}"><a href="#{{ part.id }}"></a><a href="#later"></a></nav>
    <section id="{{ part.id }}" data-midday-section="{{ tone|default:'lime' }}"></section></body>`);
  expect(html.match(/(?<=data-midday-variant=")[^"]*/g)).toEqual(['dark']);
  expect([diagnostics, manifest.sections]).toEqual([[], []]);
});

test('in a template that extends another, our tags go inside the last block', () => {
  const { html } = transformHtml(
    '{% extends "base.html" %}{% block main %}<p data-midday-progress></p>{% endblock main %}\n',
  );
  expect(html).toMatch(/<\/script>\{% endblock main %\}\n$/);
});

test('contents are not made from headings that the server may repeat or leave out', () => {
  const source = '<nav data-midday-toc></nav><main>{% if admin %}<h2>Secret</h2>{% endif %}</main>';
  expect(built(source).html).toBe(source);
});

test('tags that a finished page only writes about are text', () => {
  const { html, manifest } =
    built(`<nav data-midday-toc></nav><h2>Use <code>{% if "a" %}</code></h2>
    <p>It opens with {% or {{</p><section id="s" data-midday-section="dark">and ends with %} or }}</section>`);
  expect(manifest.sections.map(({ id }) => id)).toEqual(['use-if-a', 's']);
  expect(html).toContain('>Use <code>&#123;% if &#34;a&#34; %}</code></a>');
});
