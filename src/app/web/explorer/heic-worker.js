/* global libheif, unpack */
"use strict";

// Answers one HEIC photo with a JPEG of it, or with the reason that there is none.
{
  const mostPixels = 64e6;

  /** @param {{decoder: string, blob: Blob}} question */
  const asJpeg = async ({ decoder, blob }) => {
    const library = libheif({ wasmBinary: await unpack(decoder) });
    const images = new library.HeifDecoder().decode(new Uint8Array(await blob.arrayBuffer()));
    if (images.length === 0) throw new Error("it is damaged, or holds no picture");
    const [width, height] = [images[0].get_width(), images[0].get_height()];
    if (width * height > mostPixels) throw new Error(`it passes the limit of ${mostPixels / 1e6} megapixels`);
    const pixels = await new Promise((done) => images[0].display(new ImageData(width, height), done));
    if (!pixels) throw new Error("it is damaged");
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext("2d")?.putImageData(pixels, 0, 0);
    return canvas.convertToBlob({ type: "image/jpeg", quality: 0.92 });
  };

  self.addEventListener("message", async ({ data }) => self.postMessage(await asJpeg(data).catch((error) => String(error?.message ?? error))));
}
