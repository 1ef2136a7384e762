// Installs, builds and serves the editor. Arguments go to `vite preview`: npm start -- --port 8080
import { build, install, run } from './steps.mjs';

install();
build();
run('vite', [
  'preview',
  'apps/editor',
  ...(process.env.PORT ? ['--port', process.env.PORT] : []),
  ...process.argv.slice(2),
]);
