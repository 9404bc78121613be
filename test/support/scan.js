import jsQR from 'jsqr';

/** What a camera reads from the QR code on screen, or from this part of the widget. */
export async function scan(page, selector) {
  const subject = selector ? await page.$(`denki-savings >>> ${selector}`) : page;
  const png = await subject.screenshot({ encoding: 'base64', captureBeyondViewport: false });
  const { data, width, height } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const { width, height } = image;
    return { data: [...canvas.getImageData(0, 0, width, height).data], width, height };
  }, png);
  return jsQR(Uint8ClampedArray.from(data), width, height)?.data;
}
