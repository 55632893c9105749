/** Safari on iOS may drop an input that is not in the page while its picker is open, and then reports no file. */
export function pickFiles(onPick: (files: File[]) => unknown, multiple = true): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true, multiple });
  input.addEventListener('cancel', () => input.remove());
  input.addEventListener('change', () => {
    input.remove();
    if (input.files?.length) onPick([...input.files]);
  });
  document.body.append(input);
  input.click();
}

export const pickFile = (onPick: (file: File) => unknown) => pickFiles(([file]) => onPick(file), false);
