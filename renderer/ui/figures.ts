/** Thousands are set apart by a narrow space, which no reader takes for a decimal sign. */
export function formatNumber(value: number, decimals = 0): string {
  const text = value.toLocaleString('en', { maximumFractionDigits: decimals, useGrouping: Math.abs(value) >= 10_000 });
  return text === '-0' ? '0' : text.replaceAll(',', '\u202f').replace('-', '−');
}

export function formatPercent(share: number): string {
  return share > 0 && share < 0.005 ? '<1%' : `${formatNumber(share * 100)}%`;
}

export function formatMetres(metres: number): string {
  return Math.abs(metres) < 1000 ? `${formatNumber(metres)} m` : `${formatNumber(metres / 1000, 2)} km`;
}

/** "1 person", "12 people" */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
