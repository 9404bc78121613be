import type { Require } from './shared.js';

const PATIENCE_MS = 15_000;

declare const trustedTypes: {
  createPolicy: (name: string, rules: object) => { createScriptURL: (url: string) => string };
};

// Under a Content Security Policy, the scripts that this one adds need its nonce and a Trusted Types policy.
const { nonce } = document.currentScript!;
let policy: ReturnType<typeof trustedTypes.createPolicy> | undefined;
try {
  policy = trustedTypes.createPolicy('denki-savings', { createScriptURL: (url: string) => url });
} catch {
  // The browser has no Trusted Types, or the page does not list this policy.
}

/** Script elements, unlike modules, need no CORS header and work from a folder on disk. It settles even on failure. */
export const runScript = ({ href }: URL): Promise<unknown> =>
  new Promise((settle) => {
    const src = policy?.createScriptURL(href) ?? href;
    setTimeout(settle, PATIENCE_MS);
    document.head.append(
      Object.assign(document.createElement('script'), { src, nonce, onload: settle, onerror: settle }),
    );
  });

/** Fetches the widget's parts from a site's folder, and runs each once. */
export function partsIn(folder: URL): Require {
  const fetching = new Map<string, Promise<unknown>>();
  const failed = new Set<string>();
  const exported = new Map<string, object>();
  const nameIn = (path: string): string => path.replace('./', '');

  async function fetchPart(name: string): Promise<void> {
    if (!denkiSite.parts[name]) {
      // A cache may have kept a 404, or half a file, from the middle of an upload.
      const url = new URL(`parts/${name}${failed.has(name) ? `?${Date.now()}` : ''}`, folder);
      if (!fetching.has(name)) fetching.set(name, runScript(url));
      await fetching.get(name);
      fetching.delete(name);
    }
    const part = denkiSite.parts[name];
    if (!part) {
      failed.add(name);
      throw new Error(`${name} did not load`);
    }
    await Promise.all(part.imports.map(fetchPart));
  }

  function run(path: string): object {
    const name = nameIn(path);
    if (!exported.has(name)) {
      exported.set(name, {});
      denkiSite.parts[name]!.run(exported.get(name)!, require);
    }
    return exported.get(name)!;
  }

  const require: Require = Object.assign(run, {
    later: (path: string) => fetchPart(nameIn(path)).then(() => run(path)),
    fetch: fetchPart,
  });
  return require;
}
