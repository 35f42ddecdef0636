/** The same as `\p{Cc}`, whose table V8 would build wherever it is written, as soon as the code is loaded. */
const CONTROLS = /[^ -~\xa0-\uffff]/g;

export function hasControls(text: string): boolean {
  return text.search(CONTROLS) >= 0;
}

export function replaceControls(text: string, replace: (control: string) => string): string {
  return text.replace(CONTROLS, replace);
}
