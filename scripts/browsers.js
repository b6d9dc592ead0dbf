// Finds each browser by a setting, else on PATH, else where Playwright keeps its own.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox } from '@playwright/test';

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path))
    throw new Error(`${name} is "${path}", but there is no such file.`);
  return path || undefined;
}

const playwrights = (browser) => [browser.executablePath()].find(existsSync);

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-gpu',
];

/** Playwright's options for Chromium, or undefined if there is none. */
export function findChromium() {
  const executablePath =
    fromSetting('CHROMIUM_PATH') ??
    onPath('chromium', 'chromium-browser', 'google-chrome') ??
    playwrights(chromium);
  return executablePath && { launchOptions: { executablePath, args: QUIET } };
}

/** The same for Debian's build with no window around the page, which takes a third less work. */
export function findShell() {
  const executablePath = onPath('chromium-headless-shell');
  // It has a back-forward cache only if asked, and Playwright's own switch still turns that off.
  const args = [...QUIET, '--in-process-gpu', '--enable-bfcache'];
  return executablePath && { launchOptions: { executablePath, args } };
}

/** The Chromium that the specs run in. */
export const findQuickChromium = () =>
  (!process.env.CHROMIUM_PATH && findShell()) || findChromium();

export function findFirefox() {
  const executablePath = fromSetting('FIREFOX_PATH') ?? onPath('firefox-esr', 'firefox');
  if (!executablePath) return playwrights(firefox) && {};
  const firefoxUserPrefs = {
    'app.update.enabled': false,
    'toolkit.telemetry.enabled': false,
    'datareporting.healthreport.uploadEnabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disabled': true,
    // Playwright never learns that a page has come out of the back-forward cache.
    'browser.sessionhistory.max_total_viewers': 0,
  };
  return { channel: 'moz-firefox', launchOptions: { executablePath, firefoxUserPrefs } };
}

/** WebKitGTK, which is driven by plain WebDriver under a virtual display. It exists on Linux only. */
export function findWebKit() {
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  const browser =
    fromSetting('WEBKIT_PATH') ??
    libraries
      .flatMap((folder) =>
        ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((name) =>
          join('/usr/lib', folder, name, 'MiniBrowser'),
        ),
      )
      .find(existsSync);
  const driver = onPath('WebKitWebDriver');
  const xvfb = onPath('xauth') && onPath('xdotool') && onPath('xvfb-run');
  return browser && driver && xvfb && { browser, driver, xvfb };
}
