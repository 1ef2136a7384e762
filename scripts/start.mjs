// Installs, builds and serves the editor. Arguments go to `vite preview`: npm start -- --port 8080
import { createServer } from 'node:net';
import { parseArgs } from 'node:util';
import { build, install, run } from './steps.mjs';

const given = process.argv.slice(2);
const { values } = parseArgs({ args: given, strict: false, options: { port: { type: 'string' } } });
const port = String(values.port ?? (process.env.PORT || 4173));

/** The code of the error that listening on the port ends in, if any. */
const listeningError = (host) =>
  new Promise((done) => {
    const server = createServer().once('error', ({ code }) => done(code));
    server.listen(Number(port), host, () => server.close(() => done()));
  });

if (!/^\d+$/.test(port) || Number(port) > 65535) {
  console.error(`The port must be a number up to 65535, and is "${port}".`);
  process.exit(1);
}
if ([await listeningError('127.0.0.1'), await listeningError('::1')].includes('EADDRINUSE')) {
  console.error(`Port ${port} is already in use. If that is Markeys, it is at http://localhost:${port}/.`);
  console.error(
    'A browser keeps documents by port, so on another one (npm start -- --port 8080) yours would not show.',
  );
  process.exit(1);
}

install();
build();
run('vite', ['preview', 'apps/editor', '--strictPort', ...(values.port ? [] : ['--port', port]), ...given]);
