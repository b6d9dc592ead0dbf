export const STYLE = `
  :host {
    all: initial !important;
    position: fixed !important;
    inset: 0 !important;
    z-index: 2147483647 !important;
    overflow: clip !important;
    pointer-events: none !important;
  }
  @media print { :host { display: none !important } }
  * { box-sizing: border-box }
  :host > * { font: 12px/18px system-ui, sans-serif; direction: ltr }
  .section, .line, span, .toggle, .panel { position: absolute }
  span { padding: 2px 6px; color: #fff; white-space: nowrap }

  .section { outline: 2px solid #c026d3; outline-offset: -2px }
  .section.unnamed { outline-style: dashed }
  .section span { left: 0; background: #a21caf }
  .line { left: 0; right: 0; border-top: 2px dashed #0891b2 }
  .line span { top: 0; right: 0; max-width: 60%; white-space: normal; background: #0e7490 }

  .toggle, .panel {
    left: 0; top: 0; pointer-events: auto;
    color: #f4f4f5; background: #18181b; border: 1px solid #71717a;
  }
  .toggle { width: 28px; height: 28px; padding: 0; border-radius: 50%; font-weight: 700; cursor: pointer }
  .toggle:empty { background: linear-gradient(#fafafa 50%, #18181b 0) }
  .toggle:not(:empty) { color: #18181b; background: #fbbf24 }
  .toggle[aria-expanded=true] { box-shadow: 0 0 0 2px #c026d3 }
  .panel { padding: 8px 10px; border-radius: 8px; overflow: auto; overscroll-behavior: contain }
  p { white-space: pre-line; overflow-wrap: anywhere }
  ul { margin: 0; padding: 0; list-style: none; overflow-wrap: anywhere }
  li { margin-top: 6px; padding-top: 6px; border-top: 1px solid #3f3f46 }
  li button { all: unset; display: block; cursor: pointer }
  li button code { text-decoration: underline }
  code { display: block; color: #fbbf24; font: 12px/18px ui-monospace, monospace }
  :focus-visible, li button:focus-visible { outline: 2px solid #38bdf8; outline-offset: 1px }
`;
