const LONGEST_NAME = 100;

/** A name, and after it what tells this file from others of that name. If they are too long, the name is cut short. */
export function fileName(name: string | undefined, detail: string | undefined): string {
  const room = Math.max(LONGEST_NAME - (detail ? detail.length + 3 : 0), LONGEST_NAME / 3);
  return [name?.slice(0, room).trim(), detail].filter(Boolean).join(' - ');
}

/** Hands a file to the browser, under a name that every system accepts. */
export function download(name: string, extension: string, content: string | Uint8Array | Blob, type: string): string {
  const link = document.createElement('a');
  link.download = `${name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '_').slice(0, LONGEST_NAME)}.${extension}`;
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.click();
  // Some browsers fetch the address only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return link.download;
}
