/** The built code of a published site. src/build/site-scripts.ts makes it. */
declare module 'virtual:site-scripts' {
  export const scripts: import('../../site/site.js').Scripts;
}
