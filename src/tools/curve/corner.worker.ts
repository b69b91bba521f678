import { fitCorner } from '../../geometry/proposals/along-points.js';
import { serveJob } from '../work/serve.js';

serveJob(fitCorner);
