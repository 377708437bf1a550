import { createStore } from 'zustand/vanilla';

/** The routes on the editor's map, for tools to pick from. */
export const shownRoutes = createStore<DrawnRoute[]>(() => []);
