export function pickFile(onPick: (file: File) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files?.[0] && onPick(input.files[0]));
  input.click();
}
