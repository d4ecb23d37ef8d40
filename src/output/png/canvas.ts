import type { Rgb } from '../../page/colors.js';
import type { Stamp } from './stamps.js';

/** White pixels, grey or RGB, that ink only ever darkens. */
export class Canvas {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly channels: 1 | 3,
    readonly pixels: Uint8Array,
  ) {
    pixels.fill(255);
  }

  /** Inks `cover` 255ths of a pixel, if it is on the canvas. */
  ink(x: number, y: number, cover: number, color: Rgb): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const { pixels, channels } = this;
    const at = (y * this.width + x) * channels;
    for (let channel = 0; channel < channels; channel++) {
      pixels[at + channel] = (pixels[at + channel]! * (65_025 - cover * (255 - color[channel]!))) / 65_025;
    }
  }

  stamp(stamp: Stamp, x: number, y: number, color: Rgb): void {
    const { xs, ys, covers } = stamp;
    const { pixels, width } = this;
    const isInside =
      x + stamp.left >= 0 && y + stamp.top >= 0 && x + stamp.right <= width && y + stamp.bottom <= this.height;
    if (!isInside || this.channels > 1) {
      for (let i = 0; i < covers.length; i++) this.ink(x + xs[i]!, y + ys[i]!, covers[i]!, color);
      return;
    }
    // A grey canvas has only black ink.
    const corner = y * width + x;
    for (let i = 0; i < covers.length; i++) {
      const at = corner + ys[i]! * width + xs[i]!;
      pixels[at] = (pixels[at]! * (256 - covers[i]!)) >> 8;
    }
  }
}
