const SOURCE = 'src/widget/denki-savings.ts';

/** The analyzer names the source, which is not shipped. The package's entry exports the class and defines the element. */
const shippedPaths = {
  name: 'shipped-paths',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = JSON.parse(JSON.stringify(manifest.modules).replaceAll(`"${SOURCE}"`, '"dist/index.js"'));
  },
};

export default { globs: [SOURCE], outdir: 'dist', litelement: true, quiet: true, plugins: [shippedPaths] };
