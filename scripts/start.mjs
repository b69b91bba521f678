import { serve } from './serve.mjs';

const { url } = await serve('build/demo', Number(process.env.PORT ?? 8177));
console.log(`The demo is at ${url}`);
