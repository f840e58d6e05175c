import { createRoot } from 'react-dom/client';
import { Board } from '../model.js';
import { sampleCards } from '../sample.js';
import { App } from './app.js';

const board = new Board(sampleCards(50_000));
createRoot(document.getElementById('root') as HTMLElement).render(<App board={board} />);
