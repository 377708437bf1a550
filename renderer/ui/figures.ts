export function formatNumber(value: number, decimals = 0): string {
  const text = value.toLocaleString('en', { maximumFractionDigits: decimals });
  return text === '-0' ? '0' : text.replace('-', '−');
}

export function formatPercent(share: number): string {
  return share > 0 && share < 0.005 ? '<1%' : `${formatNumber(share * 100)}%`;
}

export function formatMetres(metres: number): string {
  return Math.abs(metres) < 1000 ? `${formatNumber(metres)} m` : `${formatNumber(metres / 1000, 2)} km`;
}
