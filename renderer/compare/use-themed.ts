import { useMemo } from 'react';
import { forDarkGround, type HeatMap } from '../../core/analysis/maps/heat-map.ts';
import { useTokens } from '../ui/index.ts';

export function useThemed(heat: HeatMap | undefined): HeatMap | undefined {
  const { theme } = useTokens();
  return useMemo(() => (heat && theme === 'dark' ? forDarkGround(heat) : heat), [heat, theme]);
}
