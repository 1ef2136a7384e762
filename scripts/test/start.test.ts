import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';

const start = (args, env = {}) =>
  spawnSync(process.execPath, ['scripts/start.mjs', ...args], { encoding: 'utf8', env: { ...process.env, ...env } });

test('npm start names a busy port, and takes no other [APP-1.3]', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const port = String(server.address().port);
  for (const run of [start(['--port', port]), start([], { PORT: port })])
    expect(run).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`Port ${port} is already in use`),
    });
  expect(start(['--port=eighty']).stderr).toContain('must be a number');
});
