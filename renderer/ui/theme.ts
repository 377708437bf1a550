import { create } from 'zustand';
import './base.css';

type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

const COLOUR_TOKENS = {
  surface: '--surface',
  surfaceRaised: '--surface-raised',
  surfaceSunken: '--surface-sunken',
  canvas: '--canvas',
  hover: '--hover',
  border: '--border',
  borderStrong: '--border-strong',
  text: '--text',
  textMuted: '--text-muted',
  iconFaint: '--icon-faint',
  accent: '--accent',
  accentText: '--accent-text',
  accentSoft: '--accent-soft',
  danger: '--danger',
  warning: '--warning',
  success: '--success',
  font: '--font',
};

/** The tokens as values, for canvases, which cannot use CSS variables. */
export type Tokens = Record<keyof typeof COLOUR_TOKENS, string> & { theme: Theme };

const STORAGE_KEY = 'footfall.theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const readToken = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name).trim();

function apply(choice: ThemeChoice): { choice: ThemeChoice; tokens: Tokens } {
  const system = systemDark.matches ? 'dark' : 'light';
  const theme = choice === 'system' ? system : choice;
  document.documentElement.dataset.theme = theme;
  const values = Object.entries(COLOUR_TOKENS).map(([key, name]) => [key, readToken(name)]);
  return { choice, tokens: { ...Object.fromEntries(values), theme } };
}

function storedChoice(): ThemeChoice {
  const stored = localStorage.getItem(STORAGE_KEY);
  return stored === 'light' || stored === 'dark' ? stored : 'system';
}

const useThemeStore = create(() => apply(storedChoice()));

export const getThemeChoice = (): ThemeChoice => useThemeStore.getState().choice;

export function chooseTheme(choice: ThemeChoice): void {
  localStorage.setItem(STORAGE_KEY, choice);
  useThemeStore.setState(apply(choice));
}

const refresh = (): void => useThemeStore.setState(apply(getThemeChoice()));
systemDark.addEventListener('change', refresh);
// Text that a canvas drew before the font arrived is drawn again.
document.fonts.addEventListener('loadingdone', refresh);

/** A new object whenever a canvas must be drawn again. */
export const useTokens = (): Tokens => useThemeStore((state) => state.tokens);
