import { render } from 'preact';
import { Address } from './base/address.ts';
import { errorText } from './base/error-text.ts';
import { App } from './shell/app.tsx';
import { createPage } from './shell/create-page.ts';
import { keepOffline } from './shell/offline.ts';
import { keepToOwnOrigin } from './shell/own-origin.ts';
import { missingFeature, showCannotRun } from './shell/support.ts';
import { VIEWS } from './shell/views.ts';
import './shell/base.css';
import './shell/shell.css';
import './controls/controls.css';

async function start(): Promise<void> {
  const address = new Address();
  // The view's script comes down meanwhile. If it fails, the view says so when it asks again.
  VIEWS.find(({ name }) => name === address.route.peek().view)
    ?.load()
    .catch(() => null);
  try {
    render(<App page={await createPage(address)} />, document.getElementById('app') as HTMLElement);
  } catch (error) {
    showCannotRun(`Its WebAssembly module would not start (${errorText(error)}).`);
  }
}

keepToOwnOrigin();
// The first number format is slow to make. In a task of its own it holds nothing else up.
setTimeout(() => new Intl.NumberFormat('en-GB').format(0));
// Otherwise shell/check-browser.ts has said what is missing.
if (!missingFeature()) start();
addEventListener('load', keepOffline);
