const CHECK_EVERY_MS = 10 * 60_000;

/**
 * Registers a service worker, and lets a new version in only between customers: from a wipe, or the page's loading,
 * until the widget is next touched. The worker must take over on the message `{ type: 'SKIP_WAITING' }`.
 */
export async function keepOffline(widget: HTMLElement, workerUrl: string): Promise<void> {
  if (!('serviceWorker' in navigator) || location.protocol === 'file:') return;
  let isBetweenCustomers = true;
  let hasNewVersion = false;
  for (const type of ['pointerdown', 'keydown', 'denki-started'])
    widget.addEventListener(type, () => (isBetweenCustomers = false), true);

  const workers = navigator.serviceWorker;
  let current = workers.controller;
  const registration = await workers.register(workerUrl, { updateViaCache: 'none' });
  const takeUpdate = (): void => {
    if (!isBetweenCustomers) return;
    if (hasNewVersion) location.reload();
    else registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
  };
  // With no signal there is nothing to fetch, and a later look tries again.
  const look = (): void => void registration.update().catch(() => {});
  const watchInstall = (): void => registration.installing?.addEventListener('statechange', takeUpdate);

  registration.addEventListener('updatefound', watchInstall);
  workers.addEventListener('controllerchange', () => {
    // The first worker to take charge is this same version.
    hasNewVersion ||= current !== null;
    current = workers.controller;
    takeUpdate();
  });
  widget.addEventListener('denki-reset', () => {
    isBetweenCustomers = true;
    takeUpdate();
    look();
  });
  document.addEventListener('visibilitychange', look);
  setInterval(look, CHECK_EVERY_MS);
  watchInstall();
  takeUpdate();
}
