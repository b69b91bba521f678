import { execFile } from 'node:child_process';

/** What a command prints. It gets a user's environment, without what npm and the test runner add to their own. */
export function run(cwd, command, ...words) {
  const own = /^(NODE_ENV|NODE_PATH|VITE.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  // On Windows npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm';
  return new Promise((resolve, reject) => {
    execFile(command, words, { cwd, env, shell, maxBuffer: 1e8 }, (error, stdout) =>
      error ? reject(Object.assign(error, { message: `${error.message}\n${stdout}`, stdout })) : resolve(stdout),
    );
  });
}
