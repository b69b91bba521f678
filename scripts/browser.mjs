import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function installedBrowser() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  const windows = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  );
  const mac = ['Google Chrome', 'Chromium'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  return [process.env.CHROME_PATH, ...onPath, ...mac, ...windows, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

function install() {
  const run = (command, ...words) =>
    execFileSync(command, words, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  // Ubuntu's package only points to a snap, so the system's packages are used on Debian alone.
  const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');
  if (!isDebianRoot) return run(process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium');
  run('apt-get', 'update', '-qq');
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation');
}

/** The path of a Chromium or Chrome, which is installed first if there is none. CHROME_PATH names another. */
export function findBrowser() {
  if (!installedBrowser()) install();
  return installedBrowser();
}

export function launchBrowser(executablePath = findBrowser()) {
  // No name resolves, so nothing can reach beyond loopback.
  const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath, args });
}
