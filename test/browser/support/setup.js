import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { DEMO, pages } from '../../../rollup.config.mjs';
import { findBrowser } from '../../../scripts/browser.mjs';
import { serve } from '../../../scripts/serve.mjs';

/** Builds the demo and a blank page for hosts' maps, and serves them on loopback. */
export default async function ({ provide }) {
  const folder = `build/test-${randomUUID()}`;
  const config = pages({
    input: [...DEMO.input, 'test/browser/support/blank.js'],
    files: [...DEMO.files, 'test/browser/support/blank.html'],
    folder,
  });
  const bundle = await rollup({ ...config, logLevel: 'silent' });
  await bundle.write(config.output);
  const { server, url } = await serve(folder);
  provide('url', url);
  provide('browserPath', findBrowser());
  return () => {
    server.close();
    rmSync(folder, { recursive: true });
  };
}
