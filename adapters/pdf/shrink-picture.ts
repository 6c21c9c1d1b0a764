import { createCanvas, loadImage } from '@napi-rs/canvas';

export interface Picture {
  bytes: Buffer;
  mimeType: 'image/png' | 'image/jpeg';
}

const LONGEST_SIDE = 2000;
const JPEG_QUALITY = 75;

/** A PNG as it is if it is small enough, and else as a JPEG of as many pixels as fit. */
export async function pictureWithin(png: Buffer, maxBytes: number): Promise<Picture> {
  const image = await loadImage(png);
  const fitting = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  if (png.length <= maxBytes && fitting === 1) return { bytes: png, mimeType: 'image/png' };
  for (let scale = fitting; ; scale *= 0.8) {
    const canvas = createCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    const bytes = await canvas.encode('jpeg', JPEG_QUALITY);
    if (bytes.length <= maxBytes) return { bytes, mimeType: 'image/jpeg' };
  }
}
