/** Hands a file to the browser to save. It goes nowhere else. */
export function download(name: string, content: BlobPart): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([content])),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
