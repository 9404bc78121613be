import type { Company } from '../../site/company.js';

const LARGEST_IMAGE = 5_000_000;
const LOGO_BOX = { width: 480, height: 160 };

async function imageAt(url: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

function painted(width: number, height: number, paint: (context: CanvasRenderingContext2D) => void): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  paint(canvas.getContext('2d')!);
  return canvas.toDataURL('image/png');
}

/** Any picture as a small PNG, which can hold no script and fits in the draft. Undefined if it is no picture. */
export async function logoFrom(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_IMAGE) return undefined;
  const url = URL.createObjectURL(file);
  try {
    const image = await imageAt(url);
    const scale = Math.min(LOGO_BOX.width / image.width, LOGO_BOX.height / image.height);
    const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale)) as [number, number];
    return painted(width, height, (context) => context.drawImage(image, 0, 0, width, height));
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(url);
  }
}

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
  });
