import type { DenkiSavings } from '../../widget/denki-savings.js';

/** The file's text, under a new URL so that no cache on the way can answer. A tablet's worker answers with its own copy. */
export async function latestText(url: string | URL): Promise<string> {
  const response = await fetch(`${url}?${Date.now()}`);
  if (!response.ok) throw new Error(`${url} gave ${response.status}`);
  return response.text();
}

/** Whether loading the page again would give the edition that it shows. With no signal, it is taken to. */
export const isCurrent = ({ edition }: DenkiSavings, folder: URL): Promise<boolean> =>
  latestText(new URL('edition.js', folder)).then(
    (text) => !edition || text.includes(`"${edition}"`),
    () => true,
  );

/** A phone keeps a tab for weeks, and a tablet may have no worker. Nothing that was entered is reloaded away. */
export function reloadWhenStale(widget: DenkiSavings, folder: URL): void {
  // `inputs` holds no unfinished field, and not the day.
  let hasTyped = false;
  async function look(): Promise<void> {
    // A tablet's worker brings its own updates, and a request through it would delay its handing over.
    if (document.hidden || (widget.mode === 'staff' && navigator.serviceWorker?.controller)) return;
    if (!(await isCurrent(widget, folder)) && !hasTyped && Object.keys(widget.inputs).length === 0) location.reload();
  }
  widget.addEventListener('input', () => (hasTyped = true), true);
  document.addEventListener('visibilitychange', look);
  widget.addEventListener('denki-reset', () => {
    hasTyped = false;
    void look();
  });
}
