/** "Today, 16:30", or "3 Mar 2026, 16:30", in the machine's time zone. */
export function whenInWords(iso: string): string {
  const date = new Date(iso);
  const today = date.toDateString() === new Date().toDateString();
  const day = today ? 'Today' : date.toLocaleDateString('en-GB', { dateStyle: 'medium' });
  return `${day}, ${date.toLocaleTimeString('en-GB', { timeStyle: 'short' })}`;
}
