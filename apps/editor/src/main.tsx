/// <reference types="vite/client" />
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import './styles/base.css';
import './styles/dialogs.css';
import './styles/layout.css';
import './styles/prose.css';
import { startWorkspace } from './workspace/start.ts';

void startWorkspace();
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
