import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { syncAddress } from '../state/address';
import { startAutosave } from '../state/storage/autosave';
import { currentEmbed } from '../state/embed';
import { keepLessonOverReload, openLesson, packagedLesson } from '../state/lesson';
import { startClock } from '../state/playback';
import { offerLastWork } from '../state/storage/resume';
import { startUndoHistory } from '../state/undo';
import '../ui/styles/fonts.css';
import '../ui/styles/tokens.css';
import '../ui/styles/base.css';
import { trackFocus } from '../ui/controls/focus';
import { App } from './shell/App';
import { applyDisplay } from './shell/apply-display';
import { Boundary } from '../ui/layout/Boundary';
import { Loading } from '../ui/layout/Loading';
import { MissingPart } from './shell/MissingPart';
import { onDemand } from '../ui/layout/on-demand';
import { listenForShortcuts } from './shell/shortcuts';
import { startOffline } from './start-offline';
import { watchStyles } from './watch-styles';

const EmbeddedApp = onDemand(() => import('./embed/EmbeddedApp'), <Loading />);
const embed = currentEmbed();
const packaged = embed ? undefined : packagedLesson();

function start(): void {
  startUndoHistory();
  startClock();
  listenForShortcuts();

  const root = document.getElementById('root');
  if (!root) return;
  trackFocus(root);
  createRoot(root).render(
    <StrictMode>
      <MissingPart />
      <Boundary>{embed ? <EmbeddedApp embed={embed} /> : <App />}</Boundary>
    </StrictMode>,
  );
}

if (!location.hash && !packaged) void offerLastWork();
if (!embed) startAutosave();
// A course system's folder may be private to one session, and is no place for a service worker.
if (!embed && !packaged && import.meta.env.PROD) void startOffline();
if (packaged) openLesson(packaged);
else if (!embed) keepLessonOverReload();
applyDisplay();
watchStyles();
void syncAddress().then(start);
