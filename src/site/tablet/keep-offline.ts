const CHECK_EVERY_MS = 10 * 60_000;
const RETRY_AFTER_MS = 30_000;

/**
 * Registers a service worker, and lets a new version in only between customers: from a wipe, or the page's loading,
 * until the widget is next touched. The worker must take over on the message `{ type: 'SKIP_WAITING' }`.
 * `isCurrent` says whether the first worker to take charge holds what the page already shows.
 */
export async function keepOffline(
  widget: HTMLElement,
  workerUrl: string,
  isCurrent = async (): Promise<boolean> => true,
): Promise<void> {
  if (!('serviceWorker' in navigator) || location.protocol === 'file:') return;
  const workers = navigator.serviceWorker;
  let registration: ServiceWorkerRegistration | undefined;
  let current = workers.controller;
  let isBetweenCustomers = true;
  let hasNewVersion = false;

  function takeUpdate(): void {
    if (!isBetweenCustomers) return;
    if (hasNewVersion) location.reload();
    else registration?.waiting?.postMessage({ type: 'SKIP_WAITING' });
  }

  function watchInstall(): void {
    const worker = registration?.installing;
    if (!worker) return;
    worker.onstatechange = (): void => {
      // It found an upload under way.
      if (worker.state === 'redundant') setTimeout(look, RETRY_AFTER_MS);
      takeUpdate();
    };
  }

  /** It registers each time, since a first worker that fails takes its registration with it. */
  async function look(): Promise<void> {
    try {
      registration = await workers.register(workerUrl, { updateViaCache: 'none' });
      registration.onupdatefound = watchInstall;
      watchInstall();
      takeUpdate();
      if (registration.active) await registration.update();
    } catch {
      // With no signal there is nothing to fetch, and a later look tries again.
    }
  }

  for (const type of ['pointerdown', 'keydown', 'denki-started'])
    widget.addEventListener(type, () => (isBetweenCustomers = false), true);
  workers.addEventListener('controllerchange', async () => {
    const isFirst = current === null;
    current = workers.controller;
    if (!isFirst || !(await isCurrent())) hasNewVersion = true;
    takeUpdate();
  });
  widget.addEventListener('denki-reset', () => {
    isBetweenCustomers = true;
    takeUpdate();
    void look();
  });
  document.addEventListener('visibilitychange', look);
  setInterval(look, CHECK_EVERY_MS);
  await look();
}
