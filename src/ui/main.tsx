import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { syncAddress } from '../state/address';
import { startClock } from '../state/playback';
import './styles/tokens.css';
import './styles/base.css';
import { App } from './shell/App';

syncAddress();
startClock();

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
