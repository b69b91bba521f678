import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';

const ENTRIES = { index: 'src/plugin/index.ts', geometry: 'src/geometry/index.ts', formats: 'src/formats/index.ts' };

const emptyFirst = (folder) => ({
  name: 'empty-first',
  buildStart: () => rmSync(folder, { recursive: true, force: true }),
});

const WORKER = 'inline-worker:';

/** `inline-worker:./name.js` is that module with all its imports, as a string: a host's bundler needs no set-up. */
const inlineWorkers = {
  name: 'inline-workers',
  async resolveId(id, importer) {
    if (!id.startsWith(WORKER)) return null;
    return `\0${WORKER}${(await this.resolve(id.slice(WORKER.length), importer)).id}.txt`;
  },
  async load(id) {
    if (!id.startsWith(`\0${WORKER}`)) return null;
    const entryPoints = [id.slice(WORKER.length + 1, -'.txt'.length)];
    const options = { bundle: true, minify: true, format: 'iife', target: 'es2022', write: false };
    const { outputFiles } = await build({ entryPoints, ...options });
    return `export default ${JSON.stringify(outputFiles[0].text)};`;
  },
};

/** Dependencies stay outside, so that a host has one copy of each. */
const library = {
  input: ENTRIES,
  output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name]-[hash].js', sourcemap: true },
  external: (id) => !/^(\.|\/|src\/|\w:)/.test(id) && !id.includes(WORKER),
  plugins: [emptyFirst('dist'), inlineWorkers, esbuild({ target: 'es2022' })],
};

/** Static pages that import the package by its name, as a host does. */
export function pages({ input, files, folder, minify }) {
  const packageName = {
    name: 'package-name',
    resolveId(id) {
      const match = /^ol-rail-alignment(?:\/(\w+))?$/.exec(id);
      return match && this.resolve(`./${ENTRIES[match[1] ?? 'index']}`);
    },
  };
  const copy = {
    name: 'copy',
    generateBundle() {
      for (const file of files) this.emitFile({ type: 'asset', fileName: basename(file), source: readFileSync(file) });
    },
  };
  return {
    input,
    // geotiff imports Node's http and fs for readers that a page never uses.
    treeshake: { moduleSideEffects: 'no-external' },
    output: { dir: folder, format: 'es', chunkFileNames: 'chunks/[name]-[hash].js' },
    plugins: [
      emptyFirst(folder),
      packageName,
      inlineWorkers,
      nodeResolve({ browser: true }),
      commonjs(),
      esbuild({ target: 'es2022', minify }),
      copy,
    ],
  };
}

export const DEMO = {
  input: ['demo/main.ts', 'demo/host.ts'],
  files: ['demo/index.html', 'demo/host.html', 'node_modules/ol/ol.css'],
  folder: 'build/demo',
  minify: true,
};

export default process.env.DEMO ? pages(DEMO) : library;
