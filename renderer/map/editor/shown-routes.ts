import { createStore } from 'zustand/vanilla';
import type { DrawnRoute } from '../routes-overlay.tsx';

/** The routes on the editor's map, for tools to pick from. */
export const shownRoutes = createStore<DrawnRoute[]>(() => []);
