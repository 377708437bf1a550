import type { LucideIcon } from 'lucide-react';
import { createLucideIcon } from 'lucide-react';

const drawn = (name: string, ...paths: string[]): LucideIcon =>
  createLucideIcon(
    name,
    paths.map((d) => ['path', { d, key: d }]),
  );

export const StairsIcon = drawn('stairs', 'M3 20h4.5v-5H12v-5h4.5V5H21');
export const EscalatorIcon = drawn('escalator', 'M5 20h4L18.5 10H19a2.5 2.5 0 0 0 0-5h-3L6.5 15H5a2.5 2.5 0 0 0 0 5z');
export const LiftIcon = drawn(
  'lift',
  'M6 3h12a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2z',
  'm9 10 3-3 3 3',
  'm9 14 3 3 3-3',
);
