import { renderChunks } from './render.ts';

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(renderChunks(data)));
