import { serveJob } from '../../work/serve.js';
import { readJob } from './job.js';

serveJob(readJob);
