import { reportAs } from './notices.ts';

/** Has the app kept for use offline. `script` tells the service worker which version this page is. */
export function keepForOffline(script: string): void {
  // Plain http has no service workers.
  if (!import.meta.env.PROD || !navigator.serviceWorker) return;
  const { controller } = navigator.serviceWorker;
  controller?.postMessage(script);
  navigator.serviceWorker
    .register('service-worker.js')
    .catch((failure) => controller || reportAs('The app will not work offline')(failure));
}
