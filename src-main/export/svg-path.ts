/** An affine transform, in the order of the canvas's `setTransform`. */
export type Matrix = readonly [number, number, number, number, number, number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export const coordinate = (value: number): string => String(Number(value.toFixed(2)));

/** The path methods of a canvas, writing SVG path data. Transforms must keep angles, as those of Chart.js do. */
export abstract class SvgPath {
  protected data = '';
  private lastCircle?: { readonly centre: string; readonly radius: number; readonly data: string };
  protected abstract get matrix(): Matrix;

  protected point(x: number, y: number): string {
    const [a, b, c, d, e, f] = this.matrix;
    return `${coordinate(a * x + c * y + e)} ${coordinate(b * x + d * y + f)}`;
  }

  /** Present if the path is one circle and nothing else. */
  protected get circle() {
    return this.lastCircle?.data === this.data.replace(/Z$/, '') ? this.lastCircle : undefined;
  }

  beginPath(): void {
    this.data = '';
  }

  closePath(): void {
    if (this.data !== '') this.data += 'Z';
  }

  moveTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.data += `M${this.point(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.data += `${this.data === '' ? 'M' : 'L'}${this.point(x, y)}`;
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.data += `C${this.point(x1, y1)} ${this.point(x2, y2)} ${this.point(x, y)}`;
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!Number.isFinite(x + y + width + height)) return;
    this.moveTo(x, y);
    this.lineTo(x + width, y);
    this.lineTo(x + width, y + height);
    this.lineTo(x, y + height);
    this.closePath();
  }

  arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise = false): void {
    const alone = this.data === '' && Math.abs(to - from) >= 2 * Math.PI;
    this.ellipse(x, y, radius, radius, 0, from, to, anticlockwise);
    const [a, b] = this.matrix;
    if (alone)
      this.lastCircle = { centre: this.point(x, y), radius: radius * Math.hypot(a, b), data: this.data };
  }

  ellipse(
    x: number,
    y: number,
    rx: number,
    ry: number,
    tilt: number,
    from: number,
    to: number,
    anticlockwise = false,
  ): void {
    const turn = 2 * Math.PI;
    const direction = anticlockwise ? -1 : 1;
    const forwards = direction * (to - from);
    const sweep = direction * (forwards >= turn ? turn : ((forwards % turn) + turn) % turn);
    const at = (angle: number): [number, number] => {
      const [u, v] = [rx * Math.cos(angle), ry * Math.sin(angle)];
      return [x + u * Math.cos(tilt) - v * Math.sin(tilt), y + u * Math.sin(tilt) + v * Math.cos(tilt)];
    };
    this.lineTo(...at(from));
    if (rx === 0 || ry === 0 || !Number.isFinite(x + y + rx + ry)) return;

    // An SVG arc is given by its ends, which say little about the centre once they are half a turn apart.
    const pieces = Math.ceil(Math.abs(sweep) / (turn / 3) - 1e-9);
    const [a, b] = this.matrix;
    const scale = Math.hypot(a, b);
    const degrees = ((tilt + Math.atan2(b, a)) * 180) / Math.PI;
    const shape = `A${coordinate(rx * scale)} ${coordinate(ry * scale)} ${coordinate(degrees)} 0 ${anticlockwise ? 0 : 1}`;
    for (let piece = 1; piece <= pieces; piece++)
      this.data += `${shape} ${this.point(...at(from + (sweep * piece) / pieces))}`;
  }
}
