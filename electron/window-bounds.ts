import { readFileSync, writeFileSync } from 'node:fs';
import { type BrowserWindow, screen } from 'electron';
import { z } from 'zod';

const savedSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximized: z.boolean(),
});

type Placement = Partial<z.infer<typeof savedSchema>>;

const FIRST_PLACEMENT: Placement = { width: 1440, height: 900 };

/** Where the window was last, unless that screen is gone. */
export function rememberedPlacement(file: string): Placement {
  try {
    const saved = savedSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
    const area = screen.getDisplayMatching(saved).workArea;
    const isVisible =
      saved.x < area.x + area.width &&
      saved.x + saved.width > area.x &&
      saved.y < area.y + area.height &&
      saved.y + saved.height > area.y;
    return isVisible ? saved : FIRST_PLACEMENT;
  } catch {
    return FIRST_PLACEMENT;
  }
}

export function rememberPlacement(window: BrowserWindow, file: string): void {
  try {
    writeFileSync(file, JSON.stringify({ ...window.getNormalBounds(), maximized: window.isMaximized() }));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
