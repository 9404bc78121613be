import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';

const PREFIX = 'virtual:script/';

/** Lets the studio import finished scripts as text, to put in the zip. They are built on demand, so `npm start` has them too. */
export const embeddedScripts = (configs: Record<string, InlineConfig>): Plugin => ({
  name: 'embedded-scripts',
  resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
  async load(id) {
    if (!id.startsWith(`\0${PREFIX}`)) return undefined;
    const config = configs[id.slice(PREFIX.length + 1)]!;
    const built = await build({
      ...config,
      configFile: false,
      logLevel: 'warn',
      build: { ...config.build, write: false },
    });
    const [{ output }] = built as [Rolldown.RolldownOutput];
    const licences = output.map((file) => (file.type === 'asset' ? file.source : '')).join('');
    return `export const code = ${JSON.stringify(output[0].code)};\nexport const licences = ${JSON.stringify(licences)};`;
  },
});
