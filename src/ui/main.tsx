import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { syncAddress } from '../state/address';
import { startAutosave } from '../state/autosave';
import { startClock } from '../state/playback';
import { offerLastWork } from '../state/resume';
import { startUndoHistory } from '../state/undo';
import './styles/tokens.css';
import './styles/base.css';
import { App } from './shell/App';
import { applyDisplay } from './shell/apply-display';
import { listenForShortcuts } from './shell/shortcuts';

if (!location.hash) void offerLastWork();
startAutosave();
syncAddress();
startUndoHistory();
startClock();
listenForShortcuts();
applyDisplay();

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
