declare module 'virtual:midday/manifest' {
  const manifest: import('../runtime/manifest.js').Manifest;
  export const sections: typeof manifest.sections;
  export const headings: typeof manifest.headings;
  export default manifest;
}
