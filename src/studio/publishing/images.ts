import type { Company } from '../../site/company.js';

const LARGEST_IMAGE = 20_000_000;
const LOGO_BOX = { width: 480, height: 160 };
const PICTURE_BOX = { width: 960, height: 320 };

async function imageAt(url: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

function painted(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas.getContext('2d')!);
  return canvas;
}

/** Drawn afresh, an image can hold no script. Undefined if the file is no image. */
async function redrawn(file: File, draw: (image: HTMLImageElement) => string): Promise<string | undefined> {
  if (file.size > LARGEST_IMAGE) return undefined;
  const url = URL.createObjectURL(file);
  try {
    return draw(await imageAt(url));
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** A PNG small enough for the draft. */
export const logoFrom = (file: File): Promise<string | undefined> =>
  redrawn(file, (image) => {
    const scale = Math.min(LOGO_BOX.width / image.width, LOGO_BOX.height / image.height);
    const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale)) as [number, number];
    return painted(width, height, (context) => context.drawImage(image, 0, 0, width, height)).toDataURL('image/png');
  });

/** The middle of it, as a JPEG of one shape, so that a page can keep its place free before it loads. */
export const pictureFrom = (file: File): Promise<string | undefined> =>
  redrawn(file, (image) => {
    const { width, height } = PICTURE_BOX;
    const scale = Math.max(width / image.width, height / image.height);
    const [wide, high] = [image.width * scale, image.height * scale];
    return painted(width, height, (context) => {
      context.fillStyle = '#fff';
      context.fillRect(0, 0, width, height);
      context.drawImage(image, (width - wide) / 2, (height - high) / 2, wide, high);
    }).toDataURL('image/jpeg', 0.75);
  });

/** For a tablet's home screen: the first letter of the company's name, on its colour. */
export const iconFor = ({ name, colour }: Company, side: number): string =>
  painted(side, side, (context) => {
    context.fillStyle = colour;
    context.fillRect(0, 0, side, side);
    Object.assign(context, {
      fillStyle: '#fff',
      font: `bold ${side / 2}px sans-serif`,
      textAlign: 'center',
      textBaseline: 'middle',
    });
    context.fillText([...name.replace(/^(株式|有限|合同)会社\s*/, '')][0] ?? '', side / 2, side / 2);
  }).toDataURL('image/png');
