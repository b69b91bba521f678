// Prints the gzipped size of each file that a page must load to have the editor, besides ol and proj4.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const rolldownOptions = {
  input: 'node_modules/ol-rail-alignment/dist/index.js',
  external: /^(ol|proj4)(\/|$)/,
  preserveEntrySignatures: 'strict',
};
const { output } = await build({ logLevel: 'error', build: { write: false, rolldownOptions } });
const chunks = new Set(output.filter(({ exports, isEntry }) => isEntry && exports.includes('AlignmentEditor')));
for (const { imports } of chunks) for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
console.log(JSON.stringify([...chunks].map(({ code }) => gzipSync(code).length)));
