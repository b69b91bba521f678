import { cpSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findBrowser } from '../../../scripts/browser.mjs';
import { run } from './run.js';

const NOT_COMMITTED = ['.git', 'node_modules', 'dist', 'build'];

/** The oldest that the package says it works with: `^10.6.0` gives `~10.6.0`. */
const oldest = (range) => range.replace('^', '~');

async function tarball(root) {
  const packed = await run('.', 'npm', 'pack', '--pack-destination', root);
  return `file:${join(root, packed.trim().split('\n').at(-1))}`;
}

/** The working tree as a repository of its own, so that what is not committed yet is tested too. */
async function gitUrl(root) {
  const folder = join(root, 'repository');
  cpSync('.', folder, { recursive: true, filter: (path) => !NOT_COMMITTED.includes(relative('.', path)) });
  const git = (...words) =>
    run(
      folder,
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
      ...words,
    );
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'The working tree');
  return `git+${pathToFileURL(folder)}`;
}

async function install(folder, dependencies) {
  cpSync('test/install/host', folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
}

async function viteHost(root) {
  const folder = join(root, 'vite');
  // The cache may not know of the newest.
  const ol = (await run(root, 'npm', 'view', 'ol', 'version')).trim();
  await install(folder, { 'ol-rail-alignment': await tarball(root), ol, vite: '^8' });
  await run(folder, 'npm', 'exec', '--no', 'vite', 'build');
  return { folder, ol };
}

async function webpackHost(root) {
  const folder = join(root, 'webpack');
  const { peerDependencies, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const own = { ol: oldest(peerDependencies.ol), proj4: oldest(dependencies.proj4) };
  await install(folder, { 'ol-rail-alignment': await gitUrl(root), ...own, webpack: '^5', 'webpack-cli': '^7' });
  await run(folder, 'npm', 'exec', '--no', '--', 'webpack', '--mode', 'production');
  // Without plugins webpack makes no page.
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  writeFileSync(
    join(folder, 'dist/index.html'),
    page.replace('/node_modules/ol/', '').replace('type="module" src="/src/index.js"', 'src="main.js"'),
  );
  cpSync(join(folder, 'node_modules/ol/ol.css'), join(folder, 'dist/ol.css'));
  return { folder, ol: own.ol.slice(1, own.ol.lastIndexOf('.') + 1) };
}

async function demoSite(root) {
  await run('.', 'npm', 'run', 'build:demo');
  cpSync('build/demo', join(root, 'site/some/path'), { recursive: true });
  return join(root, 'site');
}

/** Installs and builds the hosts outside the checkout, where none of its node_modules can be found. */
export default async function ({ provide }) {
  const root = mkdtempSync(join(realpathSync(tmpdir()), 'rail-install-'));
  const remove = () => rm(root, { recursive: true, force: true });
  const jobs = [viteHost, webpackHost, demoSite].map((job) => job(root));
  const failure = (await Promise.allSettled(jobs)).find(({ reason }) => reason);
  if (failure) {
    await remove();
    throw failure.reason;
  }
  const [vite, webpack, site] = await Promise.all(jobs);
  provide('hosts', { vite, webpack });
  provide('site', site);
  // Each test serves its own page, and opens it by its whole address.
  provide('url', '');
  provide('browserPath', findBrowser());
  return remove;
}
