// The part of a canvas's 2D context that Chart.js uses, recording SVG. Skia's own SVG output either turns text into
// outlines or places it glyph by glyph; this keeps each label one piece of text that can be searched and edited.
import { textRuler } from './fonts';
import { escapeMarkup } from './markup';
import { coordinate, IDENTITY, type Matrix, multiply, SvgPath } from './svg-path';

const ANCHORS: Partial<Record<string, string>> = { center: 'middle', right: 'end', end: 'end' };

/** From the canvas's baseline down to the alphabetic one, in font sizes. Many readers ignore `dominant-baseline`. */
const BASELINES: Partial<Record<string, number>> = { top: 0.8, hanging: 0.8, middle: 0.35, bottom: -0.2 };

/** SVG 1.1, which drawing programs follow, has no `rgba()`. */
function paint(property: 'fill' | 'stroke', colour: unknown, alpha: number): string {
  if (typeof colour !== 'string') throw new TypeError('A figure can be exported with plain colours only.');
  const translucent = /^rgba\((.+),([^,]+)\)$/.exec(colour.replaceAll(' ', ''));
  const opacity = alpha * (translucent ? Number(translucent[2]) : colour === 'transparent' ? 0 : 1);
  if (opacity === 0) return `${property}="none"`;
  const solid = `${property}="${escapeMarkup(translucent ? `rgb(${translucent[1]})` : colour)}"`;
  return opacity < 1 ? `${solid} ${property}-opacity="${Number(opacity.toFixed(3))}"` : solid;
}

export interface SvgContextOptions {
  /** Starts the id of each clipping path, so that several figures can share a page. */
  readonly idPrefix: string;
  /** Gives the escaped content of a `text` element. */
  readonly textContent?: (text: string) => string;
}

export class SvgContext extends SvgPath {
  fillStyle: unknown = '#000000';
  strokeStyle: unknown = '#000000';
  globalAlpha = 1;
  lineWidth = 1;
  lineCap = 'butt';
  lineJoin = 'miter';
  font = '10px sans-serif';
  textAlign = 'start';
  textBaseline = 'alphabetic';
  private dash: readonly number[] = [];
  private transformation = IDENTITY;
  /** How many clipping groups are open. */
  private depth = 0;

  private readonly saved: ReturnType<SvgContext['snapshot']>[] = [];
  private elements: string[] = [];
  private clips = 0;

  constructor(
    readonly canvas: { width: number; height: number },
    private readonly options: SvgContextOptions,
  ) {
    super();
  }

  protected get matrix(): Matrix {
    return this.transformation;
  }

  /** All that has been drawn. */
  get content(): string {
    return this.elements.join('\n') + '</g>'.repeat(this.depth);
  }

  private snapshot() {
    const { fillStyle, strokeStyle, globalAlpha, lineWidth, lineCap, lineJoin, dash } = this;
    const { font, textAlign, textBaseline, transformation, depth } = this;
    const line = { strokeStyle, lineWidth, lineCap, lineJoin, dash };
    return { ...line, fillStyle, globalAlpha, font, textAlign, textBaseline, transformation, depth };
  }

  save(): void {
    this.saved.push(this.snapshot());
  }

  restore(): void {
    const state = this.saved.pop();
    if (!state) return;
    for (; this.depth > state.depth; this.depth--) this.elements.push('</g>');
    Object.assign(this, state);
  }

  setTransform(...matrix: Matrix): void {
    this.transformation = matrix;
  }

  resetTransform(): void {
    this.transformation = IDENTITY;
  }

  translate(x: number, y: number): void {
    this.transformation = multiply(this.transformation, [1, 0, 0, 1, x, y]);
  }

  rotate(angle: number): void {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.transformation = multiply(this.transformation, [cos, sin, -sin, cos, 0, 0]);
  }

  setLineDash(dash: readonly number[]): void {
    this.dash = [...dash];
  }

  /** Chart.js clears nothing less than the whole canvas. */
  clearRect(): void {
    this.elements = Array<string>(this.depth).fill('<g>');
  }

  clip(): void {
    const id = `${this.options.idPrefix}-clip-${++this.clips}`;
    this.elements.push(`<clipPath id="${id}"><path d="${this.data}"/></clipPath><g clip-path="url(#${id})">`);
    this.depth++;
  }

  fill(): void {
    const { data, circle, fillStyle, globalAlpha } = this;
    if (data === '') return;
    // A dot drawn as the round end of a line takes a fifth of the room of its outline, and a plot has thousands.
    this.elements.push(
      circle
        ? `<path d="M${circle.centre}h.01" fill="none" ${paint('stroke', fillStyle, globalAlpha)} stroke-width="${coordinate(2 * circle.radius)}" stroke-linecap="round"/>`
        : `<path d="${data}" ${paint('fill', fillStyle, globalAlpha)}/>`,
    );
  }

  stroke(): void {
    if (this.data === '' || !(this.lineWidth > 0)) return;
    const attributes = [
      paint('stroke', this.strokeStyle, this.globalAlpha),
      `stroke-width="${coordinate(this.lineWidth)}"`,
      this.lineCap === 'butt' ? [] : `stroke-linecap="${this.lineCap}"`,
      this.lineJoin === 'miter' ? [] : `stroke-linejoin="${this.lineJoin}"`,
      this.dash.length === 0 ? [] : `stroke-dasharray="${this.dash.join(' ')}"`,
    ];
    this.elements.push(`<path d="${this.data}" fill="none" ${attributes.flat().join(' ')}/>`);
  }

  private withRect(box: [number, number, number, number], draw: () => void): void {
    const pending = this.data;
    this.beginPath();
    this.rect(...box);
    draw();
    this.data = pending;
  }

  fillRect(...box: [number, number, number, number]): void {
    this.withRect(box, () => this.fill());
  }

  strokeRect(...box: [number, number, number, number]): void {
    this.withRect(box, () => this.stroke());
  }

  measureText(text: string): { width: number } {
    const ruler = textRuler();
    ruler.font = this.font;
    return ruler.measureText(text);
  }

  fillText(text: string | number, x: number, y: number): void {
    const size = Number(/([\d.]+)px/.exec(this.font)?.[1] ?? 10);
    const baseline = y + size * (BASELINES[this.textBaseline] ?? 0);
    const [a, b] = this.transformation;
    const degrees = coordinate((Math.atan2(b, a) * 180) / Math.PI);
    const place = this.point(x, baseline);
    const [left, top] = place.split(' ');
    const anchor = ANCHORS[this.textAlign];
    const attributes = [
      `x="${left}" y="${top}" font-size="${coordinate(size)}"`,
      paint('fill', this.fillStyle, this.globalAlpha),
      anchor ? `text-anchor="${anchor}"` : [],
      /\b(bold|[6-9]00) /.test(this.font) ? 'font-weight="bold"' : [],
      degrees === '0' ? [] : `transform="rotate(${degrees} ${place})"`,
    ];
    const { textContent = escapeMarkup } = this.options;
    this.elements.push(`<text ${attributes.flat().join(' ')}>${textContent(String(text))}</text>`);
  }
}
