/** Hands a file to the browser, under a name that every system accepts. */
export function download(name: string, extension: string, content: string | Uint8Array | Blob, type: string): string {
  const link = document.createElement('a');
  link.download = `${name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '_').slice(0, 100)}.${extension}`;
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.click();
  // Some browsers fetch the address only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
