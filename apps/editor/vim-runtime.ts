// Serves the runtime files of the machine's Vim to the app, in development and in preview. None is part of the build.
import { execFile } from 'node:child_process';
import { readdir, readFile, realpath } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import type { Connect, Plugin } from 'vite';

/** The folder that $VIMRUNTIME names, else that of the `vim` on PATH. Rejects if there is neither. */
async function findRuntime(): Promise<string> {
  if (process.env.VIMRUNTIME) return realpath(process.env.VIMRUNTIME);
  const print = ['-u', 'NONE', '-i', 'NONE', '-n', '-es', '-c', 'call setline(1, $VIMRUNTIME) | print | quit!'];
  const { stdout } = await promisify(execFile)('vim', print, { timeout: 5000 });
  return realpath(stdout.trim());
}

/** The text of a `.vim` file inside the runtime. Rejects any other path, and a link that leads out. */
async function readInside(runtime: string, path: string): Promise<string> {
  const file = await realpath(join(runtime, path));
  if (!file.startsWith(runtime + sep) || !file.endsWith('.vim')) throw new Error(`${path} is no runtime file`);
  return readFile(file, 'utf8');
}

/** Each syntax, with the patterns of the file names that Vim gives it without looking at their text. */
async function listSyntaxes(runtime: string): Promise<Record<string, string[]>> {
  const files = (await readdir(join(runtime, 'syntax'))).filter((file) => /^[\w+-]+\.vim$/.test(file));
  const syntaxes = new Map(files.map((file): [string, string[]] => [file.slice(0, -'.vim'.length), []]));
  const detection = (await readInside(runtime, 'filetype.vim').catch(() => '')).replace(/\n\s*\\/g, '');
  for (const [, patterns = '', name = ''] of detection.matchAll(/^au\w* BufNewFile,BufRead\s+(\S+)\s+setf\s+(\w+)/gm)) {
    syntaxes.get(name)?.push(...patterns.split(/,(?![^{]*\})/).filter((pattern) => /^[\w.*+[\]-]+$/.test(pattern)));
  }
  return Object.fromEntries(syntaxes);
}

/** Answers `/vim-runtime/index.json` and `/vim-runtime/<path>.vim`. */
export function vimRuntime(): Plugin {
  let runtime: Promise<string> | undefined;
  const answer = async (url: string): Promise<string> => {
    runtime ??= findRuntime();
    const folder = await runtime;
    const path = decodeURIComponent(url.replace(/\?.*/, ''));
    return path === '/index.json' ? JSON.stringify(await listSyntaxes(folder)) : readInside(folder, path);
  };
  const serve = ({ middlewares }: { middlewares: Connect.Server }): void => {
    middlewares.use('/vim-runtime', async (request, response) => {
      // Syntax files ask for many that need not exist, and a 404 would put an error in the console for each.
      const text = await answer(request.url ?? '').catch(() => undefined);
      const headers = { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' };
      response.writeHead(text === undefined ? 204 : 200, headers).end(text);
    });
  };
  return { name: 'vim-runtime', configureServer: serve, configurePreviewServer: serve };
}
