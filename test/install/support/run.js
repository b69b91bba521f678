import { execFile } from 'node:child_process';

const OURS = /^(NODE_ENV|NODE_PATH|VITE.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;

/** The environment without what npm and the test runner add to their own. */
export const USER_ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));

/** What a command prints. */
export function run(cwd, command, ...words) {
  // On Windows npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  return new Promise((resolve, reject) => {
    execFile(command, words, { cwd, env: USER_ENV, shell, maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(Object.assign(error, { message: `${error.message}\n${stdout}`, stdout })) : resolve(stdout),
    );
  });
}
