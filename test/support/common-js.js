/** The test runner serves modules unbundled, and encoding-japanese is CommonJS. */
export const commonJs = {
  name: 'common-js',
  transform: ({ path, body }) =>
    path.endsWith('/encoding-detect.js') ? `const exports = {};\n${body}\nexport default exports;` : undefined,
};
