const CHECK_EVERY_MS = 10 * 60_000;
const RETRY_AFTER_MS = 30_000;
const HANDOVER_MS = 3000;

/**
 * Registers a service worker, and lets a new version in only between customers: from a wipe, or the page's loading,
 * until the widget is next touched. The worker must take over on the message `{ type: 'SKIP_WAITING' }`.
 * At each look the worker in charge is sent `{ type: 'REFILL' }`, its cue to fetch again what its cache has lost.
 * `workerUrl` may be a function, which is asked at each look for an update.
 * `isCurrent` says whether the first worker to take charge holds what the page already shows.
 */
export async function keepOffline(
  widget: HTMLElement,
  workerUrl: string | (() => Promise<string>),
  isCurrent = async (): Promise<boolean> => true,
): Promise<void> {
  if (!('serviceWorker' in navigator) || location.protocol === 'file:') return;
  const workers = navigator.serviceWorker;
  let registration: ServiceWorkerRegistration | undefined;
  let current = workers.controller;
  let isBetweenCustomers = true;
  let touchedAt = 0;
  let hasNewVersion = false;
  let refillRetry: ReturnType<typeof setTimeout> | undefined;

  const refill = (): void => workers.controller?.postMessage({ type: 'REFILL' });

  function takeUpdate(): void {
    if (!isBetweenCustomers) return;
    if (hasNewVersion) location.reload();
    else registration?.waiting?.postMessage({ type: 'SKIP_WAITING' });
  }

  function watchInstall(): void {
    const worker = registration?.installing;
    if (!worker) return;
    worker.onstatechange = (): void => {
      // Its install failed, most likely because an upload was under way.
      if (worker.state === 'redundant') setTimeout(look, RETRY_AFTER_MS);
      takeUpdate();
    };
  }

  /** It registers each time, since a first worker that fails takes its registration with it. */
  async function look(): Promise<void> {
    // After a touch that entered nothing, no idle wipe comes to say that the customer has gone.
    const { inputs } = widget as { inputs?: object };
    if (inputs && Object.keys(inputs).length === 0 && Date.now() - touchedAt > CHECK_EVERY_MS)
      isBetweenCustomers = true;
    refill();
    try {
      const url = typeof workerUrl === 'string' ? workerUrl : await workerUrl();
      registration = await workers.register(url, { updateViaCache: 'none' });
      registration.onupdatefound = watchInstall;
      watchInstall();
      takeUpdate();
      if (registration.active) await registration.update();
    } catch {
      // With no signal there is nothing to fetch, and a later look tries again. A version that has already come can be taken.
      registration ??= await workers.getRegistration().catch(() => undefined);
      takeUpdate();
    }
  }

  for (const type of ['pointerdown', 'keydown', 'denki-started'])
    widget.addEventListener(type, () => ([isBetweenCustomers, touchedAt] = [false, Date.now()]), true);
  workers.addEventListener('controllerchange', async () => {
    const isFirst = current === null;
    current = workers.controller;
    if (!isFirst || !(await isCurrent())) hasNewVersion = true;
    takeUpdate();
  });
  workers.addEventListener('message', ({ data }) => {
    if (data?.type !== 'STOCK') return;
    clearTimeout(refillRetry);
    if (!data.isWhole) refillRetry = setTimeout(look, RETRY_AFTER_MS);
  });
  widget.addEventListener('denki-reset', () => {
    isBetweenCustomers = true;
    takeUpdate();
    // A request through the old worker would delay its handing over, so it gets one only if it is still in charge.
    if (registration?.waiting) setTimeout(refill, HANDOVER_MS);
    else void look();
  });
  document.addEventListener('visibilitychange', look);
  addEventListener('online', look);
  setInterval(look, CHECK_EVERY_MS);
  await look();
}
