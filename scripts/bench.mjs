// Runs the benchmarks in test/bench, or those named, each in a process of its own.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const all = readdirSync('test/bench').flatMap((file) => (file.endsWith('.js') ? file.slice(0, -3) : []));
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark “${unknown}”. There are: ${all.join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of names) {
  const outfile = `build/bench/${name}.mjs`;
  const stdin = { contents: `import { run } from './${name}.js'; await run();`, resolveDir: 'test/bench' };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm', packages: 'external' });
  console.log(`\n${name}`);
  execFileSync(process.execPath, ['--expose-gc', outfile], { stdio: 'inherit' });
}
