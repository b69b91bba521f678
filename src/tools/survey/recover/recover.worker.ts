import { serveJob } from '../../work/serve.js';
import { recoverJob } from './job.js';

serveJob(recoverJob);
