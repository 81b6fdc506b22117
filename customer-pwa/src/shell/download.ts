/** Has the browser save what is at a `data:` or `blob:` address. */
export function download(address: string, fileName: string): void {
  Object.assign(document.createElement("a"), { href: address, download: fileName }).click();
}
