import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves a folder on loopback. If the port is taken, any free one is used. */
export function serve(folder, port = 0) {
  const server = createServer(sirv(folder, { dev: true }));
  return new Promise((resolve, reject) => {
    server.on('error', (error) => (error.code === 'EADDRINUSE' ? server.listen(0, '127.0.0.1') : reject(error)));
    server.listen(port, '127.0.0.1', () => resolve({ server, url: `http://127.0.0.1:${server.address().port}/` }));
  });
}
