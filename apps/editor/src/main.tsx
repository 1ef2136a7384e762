/// <reference types="vite/client" />

import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { keepForOffline } from './workspace/offline.ts';
import './styles/colours.css';
import './styles/base.css';
import './styles/dialogs.css';
import './styles/layout.css';
import './styles/prose.css';
import './styles/print.css';
import { startWorkspace } from './workspace/start.ts';

void startWorkspace().then(() => keepForOffline(import.meta.url));
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
