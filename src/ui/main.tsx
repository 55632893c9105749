import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { syncAddress } from '../state/address';
import { startClock } from '../state/playback';
import { startUndoHistory } from '../state/undo';
import './styles/tokens.css';
import './styles/base.css';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/shortcuts';

syncAddress();
startUndoHistory();
startClock();
listenForShortcuts();

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
