const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });
const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });

/** `today at 14:05`, `yesterday at 09:30`, `3 Mar 2025 at 16:12`, in local time. */
export function timeText(time: number, now = Date.now()): string {
  const yesterday = new Date(now);
  yesterday.setDate(yesterday.getDate() - 1);
  const date = DATE.format(time);
  const day = date === DATE.format(now) ? 'today' : date === DATE.format(yesterday) ? 'yesterday' : date;
  return `${day} at ${TIME.format(time)}`;
}
