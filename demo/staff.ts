import 'denki-savings';

/** Works offline after one visit. A new version waits until the widget has been wiped for the next customer. */
async function keepOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  let isBetweenCustomers = false;
  let hasNewVersion = false;
  const widget = document.querySelector('denki-savings')!;
  for (const type of ['pointerdown', 'keydown'])
    widget.addEventListener(type, () => (isBetweenCustomers = false), true);
  widget.addEventListener('denki-reset', () => {
    isBetweenCustomers = true;
    if (hasNewVersion) location.reload();
    else if (registration.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    // With no signal there is nothing to fetch, and the next customer tries again.
    else registration.update().catch(() => {});
  });
  let current = navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    // The first worker to take charge is this same version.
    hasNewVersion = current !== null;
    current = navigator.serviceWorker.controller;
    if (hasNewVersion && isBetweenCustomers) location.reload();
  });
}

if (import.meta.env.PROD && 'serviceWorker' in navigator) void keepOffline();
