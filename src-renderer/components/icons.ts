const circle = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Outlines on a grid of 16 units. */
export const ICONS = {
  add: 'M8 3v10M3 8h10',
  check: 'M3 8.5l3.2 3.2L13 4.8',
  close: 'M4 4l8 8M12 4l-8 8',
  down: 'M4 6l4 4 4-4',
  up: 'M4 10l4-4 4 4',
  right: 'M6 4l4 4-4 4',
  left: 'M10 4L6 8l4 4',
  next: 'M2.5 8h11M9.5 4l4 4-4 4',
  search: `${circle(7, 7, 4.5)}M10.4 10.4L14 14`,
  help: `${circle(8, 8, 6.4)}M6.2 6.4a1.8 1.8 0 1 1 2.7 1.5c-.6.4-.9.6-.9 1.2M8 11.3v.1`,
  info: `${circle(8, 8, 6.4)}M8 7.4v3.8M8 4.9v.1`,
  warning: 'M8 2.2l6.5 11.3h-13zM8 6.6v3.1M8 11.6v.1',
  error: `${circle(8, 8, 6.4)}M8 4.8v3.8M8 11.1v.1`,
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  save: 'M8 2v8M4.8 7L8 10.2 11.2 7M2.5 11v2.5h11V11',
  open: 'M1.8 12.8V3.2h4.4l1.5 1.8h6.5v7.8z',
  file: 'M3.5 1.8h5.7l3.3 3.4v9h-9zM9 2v3.5h3.4',
  report: 'M3.5 1.8h5.7l3.3 3.4v9h-9zM5.8 8.3h4.4M5.8 11h4.4',
  table: 'M2 3h12v10H2zM2 6.4h12M2 9.7h12M6.3 3v10',
  paste: 'M5.5 3H3.2v11h9.6V3h-2.3M5.5 1.8h5v2.5h-5z',
  chart: 'M2 2v12h12M4.5 5c1.5 7 5.5 7 8.5-1.5',
  compare: 'M2 3h5v10H2zM9 3h5v10H9z',
  run: 'M4.5 2.8v10.4L13 8z',
  repeat: 'M13.3 8A5.3 5.3 0 1 1 11.6 4.1L13.3 5.7M13.3 2.4v3.3H10',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6h7.2a3.6 3.6 0 0 1 0 7.2H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6.3a3.6 3.6 0 0 0 0 7.2H9',
  edit: 'M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8zM9.5 4.3l2.2 2.2',
  delete: 'M2.5 4.2h11M6 4V2.3h4V4M4 4.4l.6 9.3h6.8l.6-9.3',
  more: `${circle(3.2, 8, 0.5)}${circle(8, 8, 0.5)}${circle(12.8, 8, 0.5)}`,
  clock: `${circle(8, 8, 6.4)}M8 4.5V8l2.4 1.6`,
  theme: 'M13.6 9.6A5.9 5.9 0 1 1 6.4 2.4a4.7 4.7 0 0 0 7.2 7.2z',
  target: `${circle(8, 8, 6.2)}${circle(8, 8, 2.4)}`,
  modules: `${circle(4, 4.5, 2)}${circle(12, 5.5, 2)}${circle(7.5, 12, 2)}M6 4.8l4 .5M4.9 6.3l1.8 3.8M10.8 7.2l-2.1 3.1`,
  level: 'M2 2v12h12M4.5 8h9',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  enlarge: 'M9.5 2.5h4v4M13.3 2.7L9.3 6.7M6.5 13.5h-4v-4M2.7 13.3l4-4',
} as const;

export type IconName = keyof typeof ICONS;
