// Installs the browsers and fonts that the browser tests need, where they are missing.
import { aptInstall, ensureFonts, ensureTestChromium, firefoxOptions } from './system-tools.mjs';

ensureTestChromium();
ensureFonts();
if (!firefoxOptions() && !aptInstall('firefox-esr'))
  console.warn('There is no Firefox, so the core tests run in Chromium alone.');
